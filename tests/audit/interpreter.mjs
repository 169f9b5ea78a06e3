// An interpreter of calci as a student might write it. Each argument plants a bug or a manner of
// talking, or else names the file to read.

import fs from "node:fs";

const flags = new Set(process.argv.slice(2).filter((word) => !word.includes(".")));
const file = process.argv.slice(2).find((word) => word.includes("."));
const has = (flag) => flags.has(flag);
const say = (text) => fs.writeSync(1, text);

class Refused extends Error {}

function fail(message) {
  throw new Refused(message);
}

const LEVELS = [["||"], ["&&"], ["==", "!=", "<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
if (has("flat-precedence")) LEVELS.push([...LEVELS.pop(), ...LEVELS.pop()]);

function parse(text) {
  const tokens = text.match(/\d+|[A-Za-z_][\w']*|;;|->|:=|[=!<>]=|&&|\|\||\S/g) ?? [];
  const eat = (token) => tokens[0] === token && tokens.shift();
  const expect = (token) => eat(token) || fail(`Syntax error: expected ${token}`);
  const closed = (node) => (eat("end"), node);
  const name = () => (/^[A-Za-z_]/.test(tokens[0]) ? tokens.shift() : fail("Syntax error: expected a name"));

  function sequence() {
    let left = assignment();
    while (eat(";")) left = [";", left, assignment()];
    return left;
  }
  function assignment() {
    const left = binary(0);
    return eat(":=") ? [":=", left, assignment()] : left;
  }
  function binary(level) {
    if (level === LEVELS.length) return prefix();
    let left = binary(level + 1);
    while (LEVELS[level].includes(tokens[0])) {
      const operator = tokens.shift();
      const groupsRight = has("right") || (has("right-division") && operator === "/");
      left = [operator, left, binary(groupsRight ? level : level + 1)];
    }
    return left;
  }
  function prefix() {
    if (!has("no-negation") && eat("-")) return ["-", ["value", 0], prefix()];
    if (eat("!") || eat("~")) return ["!", prefix()];
    if (eat("new")) return ["new", binary(0)];
    if (eat("println") || eat("print")) return ["print", binary(0)];
    let node = atom();
    while (eat("(")) {
      if (has("crash-on-curry") && node[0] === "call") node.callee.name.toString();
      const values = [];
      while (!eat(")")) values.push(sequence()), eat(",");
      node = ["call", node, values];
    }
    return node;
  }
  function atom() {
    const token = tokens.shift();
    if (/^\d/.test(token)) return ["value", Number(token)];
    if (token === "true" || token === "false") return ["value", token === "true"];
    if (token === "(") return [sequence(), expect(")")][0];
    if (token === "while") return closed(["while", sequence(), (expect("do"), sequence())]);
    if (token === "if") {
      return closed(["if", sequence(), (expect("then"), sequence()), eat("else") ? sequence() : null]);
    }
    if (token === "fun") {
      const parameters = [];
      while (!eat("->")) parameters.push(name()), eat(",");
      return closed(["fun", parameters, sequence()]);
    }
    if (["decl", "declrec", "def"].includes(token)) {
      const bindings = [];
      while (!eat("in")) bindings.push([name(), (expect("="), sequence())]), has("no-commas") || eat(",");
      return closed([token, bindings, sequence()]);
    }
    return /^[A-Za-z_]/.test(token ?? "") ? ["name", token] : fail(`Syntax error at ${token}`);
  }

  const program = sequence();
  if (has("repl")) expect(";;");
  return tokens.length === 0 || eat(";;") ? program : fail(`Syntax error at ${tokens[0]}`);
}

const integer = (value) => (typeof value === "number" ? value : fail("Error: not an integer"));
const boolean = (value) => (typeof value === "boolean" ? value : fail("Error: not a boolean"));
const cell = (value) => (value.held === undefined ? fail("Error: not a cell") : value);
const divisor = (value) => value || (has("zero-quotient") ? Infinity : fail("Error: division by 0"));
const extend = (scope) => Object.create(scope);

const ARITHMETIC = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (has("floor") ? Math.floor : Math.trunc)(a / divisor(b)) + 0,
  "%": (a, b) => (b === 0 ? fail("Error: division by 0") : a % b),
  "<": (a, b) => a < b,
  "<=": (a, b) => (has("strict-less") ? a < b : a <= b),
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

function declare(keyword, bindings, scope) {
  if (has("leak") && keyword !== "declrec") {
    // It adds to the scope that it is in, which closures have kept.
    const values = bindings.map(([, value]) => evaluate(value, scope));
    bindings.forEach(([name], at) => (scope[name] = values[at]));
    return scope;
  }
  if (keyword === "def") {
    for (const [name, value] of bindings) {
      const inner = extend(scope);
      inner[name] = evaluate(value, value[0] === "fun" ? inner : scope);
      scope = inner;
    }
    return scope;
  }
  const inner = extend(scope);
  if (has("own-initialiser")) for (const [name] of bindings) inner[name] = 0;
  if (has("seq") && keyword === "decl") {
    return bindings.reduce((outer, [name, value]) => Object.assign(extend(outer), { [name]: evaluate(value, outer) }), scope);
  }
  const seesItself = keyword === "declrec" || has("own-initialiser");
  for (const [name, value] of bindings) inner[name] = evaluate(value, seesItself ? inner : scope);
  return inner;
}

function evaluate([kind, a, b, c], scope) {
  const run = (node) => evaluate(node, scope);
  switch (kind) {
    case "value":
      return a;
    case "name":
      return scope[a] ?? fail(`Error: ${a} is unbound`);
    case "decl":
    case "declrec":
    case "def":
      return evaluate(b, declare(kind, a, scope));
    case "fun":
      return { parameters: a, body: b, scope };
    case "call": {
      const [callee, values] = [run(a), b.map(run)];
      if (callee.parameters?.length !== values.length) fail("Error: a wrong call");
      const inner = extend(has("dynamic") ? scope : callee.scope);
      const copy = (value) => (has("copied-cells") && value.held !== undefined ? { ...value } : value);
      callee.parameters.forEach((name, at) => (inner[name] = copy(values[at])));
      return evaluate(callee.body, inner);
    }
    case "if":
      return boolean(run(a)) ? (c ? run(b) : (run(b), false)) : c ? run(c) : false;
    case "while":
      if (has("do-while")) run(b);
      while (boolean(run(a))) run(b);
      return false;
    case "&&":
    case "||": {
      const left = run(a);
      const right = has("eager") || (has("eager-and") && kind === "&&") ? run(b) : null;
      return boolean(left) === (kind === "||") ? left : boolean(right ?? run(b));
    }
    case "==":
    case "!=": {
      const [left, right] = [run(a), run(b)];
      while (has("hang") && kind === "!=");
      if (typeof left === "object" || typeof left !== typeof right) fail("Error: not comparable");
      return (left === right) === (kind === "==");
    }
    case "!": {
      const value = run(a);
      return typeof value === "boolean" ? !value : cell(value).held;
    }
    case "new":
      return { held: run(a) };
    case ":=": {
      const [target, value] = [run(a), run(b)];
      return (cell(target).held = value);
    }
    case ";":
      return run(a), run(b);
    case "print": {
      const value = run(a);
      say(`${value}\n`);
      return value;
    }
    default: {
      const [left, right] = [run(a), run(b)];
      return ARITHMETIC[kind](integer(left), integer(right));
    }
  }
}

if (has("repl")) say("Calc 2.0, 3 March\n> ");
try {
  const value = evaluate(parse(fs.readFileSync(file ?? 0, "utf8")), Object.create(null));
  say(has("repl") ? `OK! ${value}\n` : has("typed-talk") ? `${value} : ${typeof value}\n` : `${value}\n`);
} catch (error) {
  if (!(error instanceof Refused)) throw error;
  say(`${error.message}\n`);
  process.exitCode = has("repl") ? 0 : 1;
}
// What many interpreters do at the end of input.
for (let line = 2; has("repl"); line++) say(`> Syntax error at line ${line}\n`);
if (has("lingers")) setInterval(() => {}, 1000);
