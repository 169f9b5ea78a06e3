### The words in which answers are read. No reader sees these lists.
###
### An answer is read by the lists of its own language and by the English ones, whatever its case,
### accents, hyphens and quotes. Commas and new lines part the phrases of a list. `(a|b)` is a choice,
### and `(a)?` is optional. `NAME` stands for a name of the program.
###
### An answer with any word that is not listed is unreadable. So list a negation only inside a whole
### phrase, such as `not bound`, and in `answer_words_doubt`.

## Around an answer

# What may introduce any answer.
answer_words_lead =
    (the)? (final)? (answer|result|value|output|solution) (is)?, my answer is, ans
    (it|the program|this program|the listing)? (gives|returns|yields|prints|outputs|writes|evaluates to|reduces to|results in|leaves)
    it is, it's
# What adds nothing to how a run ends. Never a word that negates.
answer_words_filler =
    a, an, the, it, this, there is, (it|the program|this program|the run) (is|has|will)
    (the|this) (program|run|evaluation|reduction|term|expression)
    raises, throws, causes, gets, (ends|stops) (in|with), occurs
# What may stand between an error and its kind.
answer_words_link = because (of)?, due to, with, caused by, of kind, since, so, (and)? then
# What may stand between the items of a list or of an output.
answer_words_and = and, (and)? then, followed by
# What negates or hedges. A remark that holds one of these is not passed over.
answer_words_doubt =
    no, not, never, none, neither, nor, without, isn't, doesn't, don't, can't, cannot, won't
    or, either, maybe, perhaps, probably, unless, but, actually, instead, wrong
    alternatively, alternative, rather, possibly, I mean
# What stands before the number of a step.
answer_words_step = step
# What stands before the number of a rule, in a remark.
answer_words_rule = rule, axiom, line

## Values

answer_words_true = true
answer_words_false = false
answer_words_object = (an)? object
answer_words_reference = (a)? (ref|reference|cell)
answer_words_no_output =
    nothing (is printed|at all)?, none, empty, no output, (it)? (does not|doesn't) print anything

## Runs that give no value

# An error of any kind. The first is the plainest.
answer_words_error =
    error, (runtime|run-time) (error|exception), (uncaught|unhandled)? exception
    fails, failure, crash(es)?
answer_words_stuck = (gets|is)? stuck
answer_words_loops =
    loop(s|ing)? (forever|for ever|infinitely|endlessly|indefinitely)?
    (infinite|endless) (loop|recursion), infinite, diverge(s|nt|nce)?, (runs)? (forever|for ever)
    never (ends|terminates|stops|halts|finishes|returns)
    (does not|doesn't|will not|won't) (end|terminate|stop|halt|finish)
    non-terminat(ing|ion), nonterminat(ing|ion), (error:)? stack overflow (error)?

## The kinds of error

answer_words_unbound =
    unbound (variable|name|identifier|function)?, undeclared (variable|name|identifier|function)?
    (undefined|unknown|free) (variable|name|identifier), (undefined|unknown) function
    (variable|name|identifier)? (not bound|not in scope|out of scope|not declared|not defined)
    (variable|name|identifier) (unbound|not found)
    (variable|name)? NAME (is)? (unbound|undeclared|undefined|free|out of scope)
    (variable|name)? NAME (is not|not|isn't) (bound|in scope|declared|defined)
answer_words_type_error =
    type (error|mismatch), TypeError, typing error, wrong type, invalid cast
    (System.)?InvalidCastException
answer_words_arity =
    arity (mismatch)?, (wrong)? number of (arguments|parameters), too (many|few) arguments
answer_words_division_by_zero =
    (division|divide|divides|divided|dividing|div|remainder|modulo) by (zero|0)
    (cannot|can't) divide by (zero|0), division, zero division, div 0, DivisionByZero, division_by_zero, ZeroDivisionError
    (System.)?DivideByZero(Exception)?
answer_words_overflow = (integer|arithmetic)? overflow(s)?, (System.)?OverflowException
answer_words_dangling = dangling (reference|pointer|frame|link)?, (dead|popped) frame
answer_words_method =
    (missing|unknown|undefined|no such) method, method not (found|understood), no method NAME
    message not understood
answer_words_index =
    (array)? (index)? out of (bounds|range), (bad|invalid) index, (System.)?IndexOutOfRangeException
answer_words_nil =
    (nil|null) (reference|pointer)?, unset (variable)?, NAME is (nil|null|unset)
    (System.)?NullReferenceException
answer_words_input = (bad|invalid|end of) input, (System.)?FormatException

## Free names

answer_words_no_names =
    none, nothing, (the)? empty (set)?, (it is|the term is)? closed, closed term, there are none
    (there are|it has)? no free (names|variables|occurrences), no (names|variables)
# What may stand before or after the list.
answer_words_free_names =
    (the)? (only)? free (names|variables|name|variable) (are|is)?, (is|are|occurs|occur)? free, only
    are (the)? free (names|variables), is the (only)? free (name|variable), FV

## Types

answer_words_no_type =
    none, (it|the program)? (has)? no type, there is (none|no type), ill-typed, illtyped, untyped
    not (well-typed|typable|typeable|typed), untyp(able|eable), rejected, cannot be typed
    (does not|doesn't) (type|typecheck|type-check|have a type)
answer_words_type_is = (the|its)? (most general|principal)? type (is)?, (it)? has (the)? type
answer_words_integer_type = integer, ℤ
answer_words_boolean_type = boolean

## Derivations. These are plain lists, with no choices or options.

# What stands between a judgment and the name of its rule.
answer_words_by_rule = by the rule, by rule, by
answer_words_empty_context = empty

## What may label the line of a scope rule, besides its name. Plain lists, on one line.

answer_label_subst = substitution
answer_label_naive = naive substitution
answer_label_dynamic = dynamic scoping
answer_label_static = lexical, lexical scope, lexical scoping, static scoping
answer_label_stack = stack discipline
answer_label_flat = flat table
answer_label_isolated = isolated scoping
answer_label_snapshot = snapshot scoping
answer_label_cil = compiled
