// What a search means. It may hold places such as "Fig. 4", a verdict or a weight, and the beginnings of words.
const GREEK = {
  α: "alpha", β: "beta", γ: "gamma", δ: "delta", ε: "epsilon", θ: "theta", κ: "kappa", λ: "lambda",
  μ: "mu", ξ: "xi", π: "pi", ρ: "rho", σ: "sigma", τ: "tau", ω: "omega",
};
const PLACE = /\b(fig|tab|eq|sec|lem|app)(?:ure|le|uation|tion|ma|endix)?s?\.?\s*((?:a?\d+(?:\.\d+)*|[ab]\b)[a-z]?(?:(?:,| and) \d+(?:\.\d+)*)*)/g;

const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ");

function wordsIn(text) {
  const spelled = text.replace(/[α-ω]/g, (letter) => ` ${GREEK[letter] ?? letter} `);
  return spelled.match(/\d+(?:\.\d+)*|\p{L}[\p{L}\d]*/gu) ?? [];
}

// "Sections 2.1 and 4" gives "sec 2.1" and "sec 4". The letter of a figure's panel is left out.
function placesIn(text) {
  return [...text.matchAll(PLACE)].flatMap(([, kind, numbers]) =>
    numbers.split(/, | and /).map((number) => `${kind} ${number.replace(/(\d)[a-z]$/, "$1")}`));
}

function inAmericanSpelling(text) {
  return text.replace(/(?<=neighb|fav|col)our/g, "or").replace(/(?<=trave|mode)ll/g, "l")
    .replace(/is(?=e[ds]?\b|ation|ing\b)/g, "iz").replace(/(?<=met|cent)re/g, "er");
}

// Returns what can be found of an item, given its text and the places at which the paper has it.
// An equation also counts where the text only cites it.
function searchable(ownText, ownPlaces) {
  const text = plain(ownText);
  // J_f2 is set as Jf2, and an id such as lag_masting is found whole or by its parts.
  const words = [text, text.replaceAll("_", ""), inAmericanSpelling(text)].flatMap(wordsIn);
  const cited = placesIn(text).filter((place) => place.startsWith("eq"));
  return { words: [...new Set(words)], places: [...placesIn(plain(ownPlaces)), ...cited] };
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

// Returns the verdicts or weights that a run of these words names, and the other words. The run is a
// whole label, or two or more of its first words, of which the last may be cut short.
function labelsAmong(words, labels) {
  for (let length = words.length; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const run = words.slice(start, start + length).join(" ");
      const named = [...labels].filter((label) => (length > 1 ? label.startsWith(run) : label === run));
      if (named.length) return [named, words.filter((_, place) => place < start || place >= start + length)];
    }
  }
  return [[], words];
}

// Returns a function that tells whether an item matches. `labels` are all verdicts and weights.
function parsedSearch(query, labels) {
  const text = plain(query).replace(/\b(un|ir|non-?)(?=reproduc)/g, "not ");
  const places = placesIn(text);
  const [named, words] = labelsAmong(wordsIn(text.replace(PLACE, " ").replaceAll("_", "")), labels);
  return (item) =>
    (!named.length || named.some((label) => item.labels.includes(label))) &&
    places.every((place) => hasPlace(item, place)) &&
    words.every((word) => hasWord(item, word));
}
