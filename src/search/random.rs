//! Random programs, written from the type down, so that they are well typed unless meant to slip.

use super::{Dice, MOST_NODES, Recipe, Style};
use crate::expr::types::Rules;
use crate::expr::types::signs;
use crate::expr::{Name, Sign, Type};
use crate::run::{Arithmetic, Comparison, Constant};
use crate::source::Language::{Aka, Akat, Calcf, Calci, Fun, Obj};

/// Few names, so that they often hide one another.
const NAMES: [&str; 4] = ["x", "y", "z", "f"];
const METHODS: [&str; 2] = ["m", "n"];
/// In an arbitrary program, the percentage of choices that go wrong.
const SLIPS: usize = 7;

pub(crate) fn program(recipe: &Recipe, dice: &mut Dice) -> String {
    let scope = recipe.given.0.iter().map(|(name, value)| match *value {
        Constant::Int(n) if recipe.language == Akat => {
            (name.clone(), Type::Sign(signs::sign_of(n)))
        }
        Constant::Int(_) => (name.clone(), Type::Int),
        Constant::Bool(_) => (name.clone(), Type::Bool),
    });
    let scope = scope.map(|(name, ty)| (name, Some(ty))).collect();
    let mut writer = Writer { recipe, dice, scope, functions: Vec::new() };
    let size = recipe.size.clamp(1, MOST_NODES);
    let count = if recipe.language == Fun { writer.dice.below(4).min(size / 4) } else { 0 };
    let sizes = writer.dice.split(size, count + 1);
    let definitions: String = sizes[1..].iter().map(|&size| writer.definition(size)).collect();
    let depth = usize::from(writer.dice.chance(15));
    let ty = writer.some_type(depth);
    definitions + &writer.term(&ty, sizes[0])
}

struct Writer<'a> {
    recipe: &'a Recipe,
    dice: &'a mut Dice,
    /// A name without a type hides an outer one, and is not to be used.
    scope: Vec<(Name, Option<Type>)>,
    functions: Vec<(String, Vec<Type>, Type)>,
}

impl Writer<'_> {
    /// A term that can stand as an operand.
    fn term(&mut self, ty: &Type, size: usize) -> String {
        let ty = &if self.slips() { self.some_type(1) } else { ty.clone() };
        if size <= 1 || (size == 2 && self.dice.chance(60)) {
            return self.leaf(ty);
        }
        let inner = size - 1;
        let text = match (self.recipe.language, self.dice.below(20)) {
            (Fun, 0..9) if let Some(call) = self.invocation(ty, inner) => call,
            (Calcf | Calci | Aka | Akat | Obj, 0..5) if self.has("decl") => {
                self.declaration(ty, inner)
            }
            (Calcf | Calci | Aka | Akat | Obj, 5..=9) if self.has("fun") => self.call(ty, inner),
            (Calcf | Calci | Aka, 10) if size > 8 && self.has("fun") && self.has("declrec") => {
                self.recursion(ty, inner)
            }
            (Aka | Akat, 11 | 12) if self.has("try") => {
                self.fill("try # catch #", &[ty, ty], inner)
            }
            (Calci, 12 | 14..=17) if self.has("new") => self.effect(ty, inner),
            (Obj, 10 | 11) | (Calci, 11 | 18) if self.has(";") => {
                let first = self.some_type(0);
                self.fill("#; #", &[&first, ty], inner)
            }
            (Obj, 12 | 14 | 15) if let Some(x) = self.variable(|x, t| t == ty && x != "self") => {
                self.fill(&format!("{} := #", x.0), &[ty], inner)
            }
            (Calcf | Calci | Aka | Fun | Obj, 13) if self.has("if") => {
                self.fill("if # then # else # end", &[&Type::Bool, ty, ty], inner)
            }
            _ => self.construction(ty, inner),
        };
        format!("({text})")
    }

    fn leaf(&mut self, ty: &Type) -> String {
        if self.slips() {
            return self.name().to_string();
        }
        match (self.variable(|_, known| known == ty), ty) {
            (Some((name, _)), _) if self.dice.chance(75) => name.to_string(),
            (_, Type::Int) if self.dice.chance(2) => {
                self.dice.pick(&[i32::MAX, i32::MIN]).to_string()
            }
            (_, Type::Int) if !self.has("negation") => self.dice.below(10).to_string(),
            (_, Type::Int) => self.dice.pick(&[0, 1, 1, 2, 2, 3, 5, 7, -1, -4]).to_string(),
            (_, Type::Bool) => self.dice.chance(50).to_string(),
            (_, Type::Sign(Sign::Zero)) => "0".into(),
            (_, Type::Sign(Sign::Pos)) => self.dice.pick(&[1, 2, 3, 7, 50_000]).to_string(),
            (_, Type::Sign(Sign::Neg)) => self.dice.pick(&[-1, -2, -5]).to_string(),
            _ => format!("({})", self.construction(ty, 1)),
        }
    }

    /// An operation, function or object that has the type by its own form.
    fn construction(&mut self, ty: &Type, size: usize) -> String {
        match ty {
            Type::Bool => match self.dice.below(6) {
                0 if self.recipe.language == Calci && self.dice.chance(50) => {
                    self.fill("~#", &[ty], size)
                }
                0 => self.fill("!#", &[ty], size),
                1 | 2 => {
                    let template = self.dice.pick(&["# && #", "# || #", "# == #", "# != #"]);
                    self.fill(template, &[ty, ty], size)
                }
                _ => {
                    let symbol = self.dice.pick(&Comparison::ALL).symbol();
                    self.fill(&format!("# {symbol} #"), &[&Type::Int, &Type::Int], size)
                }
            },
            Type::Sign(sign) => self.signed_operation(*sign, size),
            Type::Function(parameters, result) => {
                let (head, body) = self.abstraction(parameters, result, size);
                format!("fun {head} -> {body}")
            }
            Type::Ref(contents) => self.fill("new #", &[contents], size),
            Type::Object(methods) => self.object(ty, methods, size),
            Type::Int | Type::Variable(_) => {
                let symbol = self.dice.pick(&["+", "+", "+", "-", "-", "*", "*", "/", "%"]);
                let symbol = if self.has(symbol) { symbol } else { "+" };
                self.fill(&format!("# {symbol} #"), &[ty, ty], size)
            }
        }
    }

    /// A read, a write, a print or a loop of calci.
    fn effect(&mut self, ty: &Type, size: usize) -> String {
        let cell = Type::Ref(ty.clone().into());
        match self.dice.below(10) {
            0..3 if *ty == Type::Bool => {
                let body = self.some_type(0);
                if self.dice.chance(50) {
                    return self.fill("if # then # end", &[ty, &body], size);
                }
                // No other term is written with this name.
                let turns = self.dice.below(4);
                let template =
                    format!("decl i' = new 0 in while *i' < {turns} do #; i' := *i' + 1");
                self.fill(&template, &[&body], size)
            }
            0 => self.fill("println #", &[ty], size),
            1..5 => self.fill("# := #", &[&cell, ty], size),
            5 => self.fill("*#", &[&cell], size),
            _ => self.fill("!#", &[&cell], size),
        }
    }

    fn signed_operation(&mut self, sign: Sign, size: usize) -> String {
        loop {
            let operator = self.dice.pick(&signs::OPERATORS);
            // `ANY` has no literal, so small terms must do without it.
            let choices = &Sign::ALL[..if size > 2 { 4 } else { 3 }];
            let (left, right) = (self.dice.pick(choices), self.dice.pick(choices));
            if signs::table(self.recipe.rules, operator, left, right) != Some(sign) {
                continue;
            }
            let untyped = (self.recipe.rules, operator, left, self.dice.chance(30))
                == (Rules::Exam, Arithmetic::Multiply, Sign::Zero, true);
            if untyped {
                return self.fill("# * (1 / 0)", &[&Type::Sign(left)], size);
            }
            let template = format!("# {} #", operator.symbol());
            return self.fill(&template, &[&Type::Sign(left), &Type::Sign(right)], size);
        }
    }

    fn declaration(&mut self, ty: &Type, size: usize) -> String {
        let count = 1 + usize::from(self.dice.chance(20));
        let types: Vec<_> = (0..count).map(|_| self.some_type(2)).collect();
        let body = size.div_ceil(2);
        let values = self.terms(&types, size - body);
        let (binders, body) = self.binding(&types, |writer| writer.term(ty, body));
        format!("decl {} in {body}", equations(&binders, &values).join(", "))
    }

    /// One function or two, which count their argument down.
    fn recursion(&mut self, ty: &Type, size: usize) -> String {
        let names = &["g", "h"][..1 + self.dice.below(2)];
        let (outer, result) = (self.scope.len(), self.some_type(1));
        let share = size / (2 * names.len() + 2);
        self.scope.extend(names.iter().map(|&name| (name.into(), None)));
        let mut bindings = Vec::new();
        for (name, other) in names.iter().zip(names.iter().rev()) {
            self.scope.push(("n".into(), Some(Type::Int)));
            let base = self.term(&result, share);
            let (rest, step) =
                self.binding(std::slice::from_ref(&result), |writer| writer.term(&result, share));
            self.scope.pop();
            let step = format!("decl {} = {other}(n - 1) in {step}", rest[0]);
            bindings.push(format!("{name} = (fun n -> if n < 1 then {base} else {step})"));
        }
        let signature = Type::Function([Type::Int].into(), result.clone().into());
        for (_, ty) in &mut self.scope[outer..] {
            *ty = Some(signature.clone());
        }
        let start = self.dice.below(5);
        let (binder, body) = self.binding(&[result], |writer| writer.term(ty, 2 * share));
        self.scope.truncate(outer);
        format!("declrec {} in decl {} = g({start}) in {body}", bindings.join(", "), binder[0])
    }

    /// A call or a message, to something in scope if possible.
    fn call(&mut self, ty: &Type, size: usize) -> String {
        let gives = |callee: &Type| matches!(callee, Type::Function(_, result) if **result == *ty);
        let serves = |callee: &Type| {
            if let Type::Object(methods) = callee {
                return methods.iter().find(|(_, method)| gives(method)).cloned();
            }
            gives(callee).then(|| ("".into(), callee.clone()))
        };
        let (callee, callee_type, size) = match self.variable(|_, known| serves(known).is_some()) {
            Some((name, known)) if self.dice.chance(if &*name == "self" { 25 } else { 85 }) => {
                (name.to_string(), known, size - 1)
            }
            _ => {
                let callee = self.callable(ty.clone(), 1);
                (self.term(&callee, size - size / 3), callee, size / 3)
            }
        };
        match serves(&callee_type) {
            Some((method, Type::Function(parameters, _))) if !method.is_empty() => {
                let method = if self.slips() { "missing" } else { &method };
                format!("{callee}.{method}({})", self.arguments(&parameters, size))
            }
            Some((_, Type::Function(parameters, _))) => {
                format!("{callee}({})", self.arguments(&parameters, size))
            }
            _ => self.leaf(ty),
        }
    }

    fn invocation(&mut self, ty: &Type, size: usize) -> Option<String> {
        let fitting: Vec<_> = self.functions.iter().filter(|f| f.2 == *ty).cloned().collect();
        let (name, parameters, _) = fitting.get(self.dice.below(fitting.len()))?;
        let name = if self.slips() { "missing" } else { name };
        Some(format!("{name}({})", self.arguments(parameters, size)))
    }

    fn definition(&mut self, size: usize) -> String {
        let name = ["f", "g", "h"][self.functions.len()];
        let result = self.some_type(0);
        let mut parameters: Vec<_> = (0..self.dice.below(3)).map(|_| self.some_type(0)).collect();
        let text = if size > 5 && self.dice.chance(25) {
            parameters = vec![Type::Int];
            self.scope.push(("n".into(), Some(Type::Int)));
            let join = if result == Type::Int { "+" } else { "!=" };
            let template = format!("if n < 1 then # else # {join} {name}(n - 1) end");
            let body = self.fill(&template, &[&result, &result], size - 4);
            self.scope.pop();
            format!("fun {name}(n) {body} end\n")
        } else {
            let (head, body) = self.abstraction(&parameters, &result, size - 1);
            format!("fun {name}({head}) {body} end\n")
        };
        self.functions.push((name.into(), parameters, result));
        text
    }

    fn object(&mut self, own: &Type, methods: &[(Name, Type)], size: usize) -> String {
        let types: Vec<_> =
            (0..self.dice.below(3).min(size / 2)).map(|_| self.some_type(0)).collect();
        let values = self.terms(&types, types.len());
        let (fields, codes) = self.binding(&types, |writer| {
            writer.scope.push(("self".into(), Some(own.clone())));
            let mut codes = Vec::new();
            for (name, method) in methods {
                let Type::Function(parameters, result) = method else { continue };
                let (head, body) = writer.abstraction(parameters, result, size / methods.len());
                codes.push(format!("{name}({head}) : {} = {body}", result.print(Obj)));
            }
            codes
        });
        format!("[{}]", [equations(&fields, &values), codes].concat().join(", "))
    }

    fn abstraction(&mut self, parameters: &[Type], result: &Type, size: usize) -> (String, String) {
        let annotated = matches!(self.recipe.language, Akat | Obj);
        let (binders, body) = self.bind(parameters, annotated, |writer| writer.term(result, size));
        (binders.join(", "), body)
    }

    fn binding<T>(
        &mut self,
        types: &[Type],
        within: impl FnOnce(&mut Self) -> T,
    ) -> (Vec<String>, T) {
        self.bind(types, false, within)
    }

    /// Writes a binder for each type, and runs `within` with them in scope.
    fn bind<T>(
        &mut self,
        types: &[Type],
        annotated: bool,
        within: impl FnOnce(&mut Self) -> T,
    ) -> (Vec<String>, T) {
        let (outer, language, mut binders) = (self.scope.len(), self.recipe.language, Vec::new());
        for ty in types {
            let mut name = self.name();
            while self.scope[outer..].iter().any(|(taken, _)| *taken == name) {
                name = self.name();
            }
            if annotated || (language != Fun && self.dice.chance(15)) {
                binders.push(format!("{name} : ({})", ty.print(language)));
            } else {
                binders.push(name.to_string());
            }
            self.scope.push((name, Some(ty.clone())));
        }
        let result = within(self);
        self.scope.truncate(outer);
        (binders, result)
    }

    fn arguments(&mut self, parameters: &[Type], size: usize) -> String {
        let mut types = parameters.to_vec();
        if self.slips() && (self.dice.chance(50) || types.pop().is_none()) {
            types.push(self.some_type(0));
        }
        if self.recipe.rules == Rules::Sound && types == [Type::Sign(Sign::Any)] {
            types[0] = self.some_type(0);
        }
        self.terms(&types, size).join(", ")
    }

    fn terms(&mut self, types: &[Type], size: usize) -> Vec<String> {
        let sizes = self.dice.split(size, types.len());
        types.iter().zip(sizes).map(|(ty, size)| self.term(ty, size)).collect()
    }

    /// Puts a term of each type for each `#`.
    fn fill(&mut self, template: &str, types: &[&Type], size: usize) -> String {
        let terms = self.terms(&Vec::from_iter(types.iter().copied().cloned()), size);
        terms.iter().fold(template.to_owned(), |text, term| text.replacen('#', term, 1))
    }

    fn some_type(&mut self, depth: usize) -> Type {
        let language = self.recipe.language;
        if language != Fun && depth > 0 && self.has("fun") && self.dice.chance(45) {
            let result = self.some_type(depth - 1);
            return self.callable(result, depth - 1);
        }
        if language == Calci && depth > 0 && self.has("new") && self.dice.chance(50) {
            return Type::Ref(self.some_type(depth - 1).into());
        }
        if language == Akat {
            return Type::Sign(self.dice.pick(&Sign::ALL));
        }
        if self.dice.chance(15) && self.has("true") { Type::Bool } else { Type::Int }
    }

    /// A function type with this result; in obj, an object type with such a method.
    fn callable(&mut self, result: Type, depth: usize) -> Type {
        let count = if self.recipe.language == Akat { 1 } else { self.dice.pick(&[0, 1, 1, 1, 2]) };
        let parameters = (0..count).map(|_| self.some_type(depth)).collect();
        let function = Type::Function(parameters, result.into());
        if self.recipe.language != Obj {
            return function;
        }
        let getter = self.dice.chance(30).then(|| Type::Function([].into(), Type::Int.into()));
        let methods = [function].into_iter().chain(getter);
        Type::Object(METHODS.into_iter().map(Name::from).zip(methods).collect())
    }

    /// Any name in scope that is wanted.
    fn variable(&mut self, wanted: impl Fn(&str, &Type) -> bool) -> Option<(Name, Type)> {
        let scope = &self.scope;
        let hidden = |at: usize| scope[at + 1..].iter().any(|(later, _)| *later == scope[at].0);
        let usable = |&at: &usize| scope[at].1.as_ref().is_some_and(|ty| wanted(&scope[at].0, ty));
        let choices: Vec<_> = (0..scope.len()).filter(usable).filter(|&at| !hidden(at)).collect();
        let (name, ty) = scope[*choices.get(self.dice.below(choices.len()))?].clone();
        Some((name, ty?))
    }

    fn name(&mut self) -> Name {
        let given = &self.recipe.given.0;
        match given.get(self.dice.below(3 * given.len())) {
            Some((name, _)) => name.clone(),
            None => self.dice.pick(&NAMES).into(),
        }
    }

    fn has(&self, word: &str) -> bool {
        !self.recipe.without.contains(&word)
    }

    fn slips(&mut self) -> bool {
        self.recipe.style == Style::Arbitrary && self.dice.chance(SLIPS)
    }
}

fn equations(binders: &[String], values: &[String]) -> Vec<String> {
    binders.iter().zip(values).map(|(binder, value)| format!("{binder} = {value}")).collect()
}
