// What a search means. It may hold places such as "Fig. 4", a verdict, and the beginnings of words.
const GREEK = {
  α: "alpha", β: "beta", γ: "gamma", δ: "delta", ε: "epsilon", θ: "theta", κ: "kappa", λ: "lambda",
  μ: "mu", ξ: "xi", π: "pi", ρ: "rho", σ: "sigma", τ: "tau", ω: "omega",
};
const PLACE = /\b(fig|tab|eq|sec|lem|app)(?:ure|le|uation|tion|ma|endix)?s?\.?\s*((?:a?\d+(?:\.\d+)*|[ab]\b)[a-z]?(?: and \d+(?:\.\d+)*)?)/g;

const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ");

function wordsIn(text) {
  const spelled = text.replace(/[α-ω]/g, (letter) => ` ${GREEK[letter] ?? letter} `);
  return spelled.match(/\d+(?:\.\d+)*|\p{L}[\p{L}\d]*/gu) ?? [];
}

// "Sections 2.1 and 4" gives "sec 2.1" and "sec 4". The letter of a figure's panel is left out.
function placesIn(text) {
  return [...text.matchAll(PLACE)].flatMap(([, kind, numbers]) =>
    numbers.split(" and ").map((number) => `${kind} ${number.replace(/(\d)[a-z]$/, "$1")}`));
}

// Returns what can be found of an item, given its text and the places at which the paper has it.
function searchable(text, places) {
  // J_f2 is set as Jf2, and an id such as lag_masting is found whole or by its parts.
  const words = [plain(text), plain(text).replaceAll("_", "")].flatMap(wordsIn);
  return { words: [...new Set(words)], places: placesIn(plain(places)) };
}

function hasPlace(item, place) {
  const isWithin = (own) => place.startsWith("sec") && own.startsWith(`${place}.`);
  return item.places.some((own) => own === place || isWithin(own));
}

// A whole number or a Greek letter must match whole, or "mu" would find "must".
function hasWord(item, word) {
  const isWhole = /^\d+$/.test(word) || Object.values(GREEK).includes(word);
  return item.words.some((own) => (isWhole ? own === word : own.startsWith(word)));
}

// Returns a function that tells whether an item matches. `verdicts` are those of the filter.
function parsedSearch(query, verdicts) {
  const text = plain(query);
  const phrase = (verdict) => verdict.replaceAll("-", " ");
  const longestFirst = [...verdicts].sort((a, b) => b.length - a.length);
  const verdict = longestFirst.find((each) => text.includes(phrase(each)));
  const rest = verdict ? text.replace(phrase(verdict), " ") : text;
  const places = placesIn(rest);
  const words = wordsIn(rest.replace(PLACE, " ").replaceAll("_", ""));
  return (item) =>
    (!verdict || item.verdict === verdict) &&
    places.every((place) => hasPlace(item, place)) &&
    words.every((word) => hasWord(item, word));
}
