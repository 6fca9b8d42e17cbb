//! The glossary: symbols and terms, with the notations of other books and the word in the other language.

use crate::page::Role;
use crate::text::{Lang, say};
use crate::typeset::{Line, rule, width, wrap};

/// Each entry's symbol, the other notations in use, and its messages `term-NAME` and `gloss-NAME`.
const ENTRIES: [(&str, &str, &str); 34] = [
    ("", "", "method"),
    ("", "", "node"),
    ("", "", "dof"),
    ("", "", "discretisation"),
    ("", "", "topology"),
    ("", "", "aggregation"),
    ("", "", "boundary"),
    ("d", "u, q, Q", "displacement"),
    ("f", "P, Q, F", "load"),
    ("w", "P", "nodal"),
    ("z", "f₀", "equivalent"),
    ("r", "R", "reaction"),
    ("Δ, d₀", "ū", "settlement"),
    ("K", "S", "stiffness"),
    ("K̄, Kᵉ", "k′, k", "element"),
    ("T", "C, R, λ", "transformation"),
    ("c, s", "l, m", "cosines"),
    ("F", "f̄, S", "end-forces"),
    ("N", "S, P", "axial"),
    ("V", "T, Q", "shear"),
    ("M", "", "moment"),
    ("v", "w", "deflection"),
    ("N₁, N₂…", "φ, H", "shape"),
    ("ξ, η", "r, s", "natural"),
    ("J", "", "jacobian"),
    ("ε, γ, B", "", "strain"),
    ("σ, τ, D", "C, E", "stress"),
    ("β", "α", "penalty"),
    ("X, δ", "", "redundant"),
    ("", "", "hinge"),
    ("", "", "singular"),
    ("", "", "bandwidth"),
    ("", "", "conditioning"),
    ("", "", "plate"),
];

pub(super) fn lines(lang: Lang, room: usize) -> Vec<Line> {
    let margin = ENTRIES.iter().map(|(symbol, ..)| width(symbol)).max().unwrap_or(0) + 3;
    let mut lines = vec![rule(&say!(lang, "glossary-heading"), "", room, Role::Title)];
    for (symbol, others, name) in ENTRIES {
        let [own, foreign] = [lang, lang.other()].map(|lang| say!(lang, format!("term-{name}")));
        let mut head = Line::of(format!(" {symbol}"), Role::Result);
        head.reach(margin);
        head.push(own, Role::Title);
        head.push(crate::typeset::clip(&format!(" · {foreign}"), room.saturating_sub(head.width())), Role::Label);
        lines.push(head);
        let also = if others.is_empty() { String::new() } else { say!(lang, "glossary-also", others = others) };
        for (text, role) in [(say!(lang, format!("gloss-{name}")), Role::Plain), (also, Role::Label)] {
            let wrapped = wrap(&text, room.saturating_sub(margin)).into_iter().filter(|line| !line.is_empty());
            lines.extend(wrapped.map(|line| Line::of(format!("{:margin$}{line}", ""), role)));
        }
    }
    lines
}
