//! The symbols and terms of the method, and which of them a page uses.

use std::sync::OnceLock;

use crate::fem::Mesh;
use crate::lesson::Stage;
use crate::model::Kind;
use crate::page::Page;
use crate::text::{Lang, Topic, Voice, say};

/// Each entry's symbol, the other notations in use, and the keys of its term and its explanation.
type Entry = (&'static str, &'static str, &'static str, &'static str);

const ENTRIES: [Entry; 34] = [
    ("", "", "term-method", "gloss-method"),
    ("", "", "term-node", "gloss-node"),
    ("", "", "term-dof", "gloss-dof"),
    ("", "", "term-discretisation", "gloss-discretisation"),
    ("", "", "term-topology", "gloss-topology"),
    ("", "", "term-aggregation", "gloss-aggregation"),
    ("", "", "term-boundary", "gloss-boundary"),
    ("d", "u, q, Q", "term-displacement", "gloss-displacement"),
    ("f", "P, Q, F", "term-load", "gloss-load"),
    ("w", "P", "term-nodal", "gloss-nodal"),
    ("z", "f₀", "term-equivalent", "gloss-equivalent"),
    ("r", "R", "term-reaction", "gloss-reaction"),
    ("Δ, d₀", "δ", "term-settlement", "gloss-settlement"),
    ("K", "S", "term-stiffness", "gloss-stiffness"),
    ("k′, Kᵉ", "k, S", "term-element", "gloss-element"),
    ("T", "C, R, λ", "term-transformation", "gloss-transformation"),
    ("c, s", "l, m", "term-cosines", "gloss-cosines"),
    ("F", "f′, S", "term-end-forces", "gloss-end-forces"),
    ("N", "S, P", "term-axial", "gloss-axial"),
    ("V", "T, Q", "term-shear", "gloss-shear"),
    ("M", "", "term-moment", "gloss-moment"),
    ("v", "w", "term-deflection", "gloss-deflection"),
    ("N₁, N₂…", "φ, H", "term-shape", "gloss-shape"),
    ("ξ, η", "r, s", "term-natural", "gloss-natural"),
    ("J", "", "term-jacobian", "gloss-jacobian"),
    ("ε, γ, B", "", "term-strain", "gloss-strain"),
    ("σ, τ, D", "C, E", "term-stress", "gloss-stress"),
    ("β", "α", "term-penalty", "gloss-penalty"),
    ("X, δ", "", "term-redundant", "gloss-redundant"),
    ("", "", "term-hinge", "gloss-hinge"),
    ("", "", "term-singular", "gloss-singular"),
    ("", "", "term-bandwidth", "gloss-bandwidth"),
    ("", "", "term-conditioning", "gloss-conditioning"),
    ("", "", "term-plate", "gloss-plate"),
];

/// The terms that only a structure has.
const STRUCTURAL: [&str; 12] = [
    "term-transformation",
    "term-cosines",
    "term-end-forces",
    "term-axial",
    "term-shear",
    "term-moment",
    "term-deflection",
    "term-redundant",
    "term-hinge",
    "term-plate",
    "term-settlement",
    "term-conditioning",
];

/// An entry with the symbols of a topic.
pub(crate) fn entry(index: usize, topic: Topic) -> Entry {
    let (symbol, others, term, gloss) = ENTRIES[index];
    let (symbol, others) = match (topic, term) {
        (Topic::Heat, "term-displacement") => ("T", "θ, t"),
        (Topic::Heat, "term-element") => ("Kᵉ", "k"),
        (Topic::Heat, "term-strain") => ("g, B", ""),
        (Topic::Heat, "term-stress") => ("q, D", ""),
        _ => (symbol, others),
    };
    (symbol, others, term, gloss)
}

/// The places of the entries that suit a topic.
pub(crate) fn all(topic: Topic) -> impl Iterator<Item = usize> {
    (0..ENTRIES.len()).filter(move |&index| topic != Topic::Heat || !STRUCTURAL.contains(&ENTRIES[index].2))
}

/// The starts of a term's words, by which it is known in any of its inflections.
fn stems(term: &str, lang: Lang) -> Vec<String> {
    let ending = if lang == Lang::Pl { 2 } else { 0 };
    let stem = |word: &str| word.chars().take(word.chars().count().saturating_sub(ending).max(4)).collect::<String>();
    term.split(" (").next().unwrap_or(term).to_lowercase().split(' ').map(stem).collect()
}

/// Each term's place in [`ENTRIES`], with its stems. A term that has a short name comes twice.
fn known(lang: Voice) -> &'static [(usize, Vec<String>)] {
    type Terms = OnceLock<Vec<(usize, Vec<String>)>>;
    static KNOWN: [[Terms; 3]; 2] = [const { [const { OnceLock::new() }; 3] }; 2];
    KNOWN[lang.language as usize][lang.topic as usize].get_or_init(|| {
        let mut terms = Vec::new();
        for index in all(lang.topic) {
            let (_, _, term, _) = ENTRIES[index];
            terms.push((index, stems(&say!(lang, term), lang.language)));
            terms.extend((term == "term-dof").then(|| (index, vec!["dof".into()])));
        }
        terms
    })
}

/// The places in [`ENTRIES`] of the terms that a page uses.
pub(crate) fn used_by(page: &Page, lang: Voice) -> Vec<usize> {
    let texts = page.prose.iter().map(|text| &text.text).chain([&page.title]);
    let text = texts.map(|text| text.to_lowercase()).collect::<Vec<_>>().join(" ");
    let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let is_mentioned = |stems: &[String]| {
        text.contains(&stems[0])
            && words.windows(stems.len()).any(|run| run.iter().zip(stems).all(|(word, stem)| word.starts_with(stem)))
    };
    let mut used: Vec<usize> =
        known(lang).iter().filter(|(_, stems)| is_mentioned(stems)).map(|&(index, _)| index).collect();
    used.dedup();
    used
}

/// The places of the terms that a stage is about.
pub(crate) fn of_stage(stage: Stage, mesh: &Mesh) -> Vec<usize> {
    let terms: &[&str] = match stage {
        Stage::Problem => &[
            "term-method",
            "term-node",
            "term-dof",
            "term-boundary",
            "term-displacement",
            "term-load",
            "term-stiffness",
            "term-reaction",
        ],
        Stage::Discretisation => &[
            "term-discretisation",
            "term-node",
            "term-topology",
            "term-dof",
            "term-displacement",
            "term-stiffness",
            "term-aggregation",
            "term-bandwidth",
        ],
        Stage::Elements if mesh.has(Kind::is_rod) => &["term-shape", "term-element", "term-equivalent", "term-strain"],
        Stage::Elements if mesh.has(Kind::is_member) => &[
            "term-element",
            "term-transformation",
            "term-cosines",
            "term-equivalent",
            "term-shape",
            "term-end-forces",
            "term-dof",
        ],
        Stage::Elements => {
            &["term-shape", "term-natural", "term-jacobian", "term-strain", "term-stress", "term-element"]
        }
        Stage::Aggregation => {
            &["term-aggregation", "term-stiffness", "term-element", "term-load", "term-nodal", "term-equivalent"]
        }
        Stage::Boundary | Stage::Solution => {
            &["term-boundary", "term-displacement", "term-stiffness", "term-load", "term-singular"]
        }
        Stage::Reactions => &["term-reaction", "term-load", "term-stiffness", "term-displacement"],
        Stage::Forces if mesh.has(Kind::bends) => &[
            "term-end-forces",
            "term-shear",
            "term-moment",
            "term-deflection",
            "term-reaction",
            "term-equivalent",
            "term-element",
        ],
        Stage::Forces if mesh.has(Kind::is_member) => {
            &["term-end-forces", "term-axial", "term-transformation", "term-element"]
        }
        Stage::Forces => &["term-strain", "term-stress"],
    };
    terms.iter().filter_map(|&term| ENTRIES.iter().position(|entry| entry.2 == term)).collect()
}
