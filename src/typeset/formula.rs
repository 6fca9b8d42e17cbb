//! Sets a formula in character cells.

use super::{width, wrap};
use crate::math::Math;
use crate::page::Formula;

/// The formula on one line, however long.
pub(super) fn in_one_line(formula: &Formula) -> String {
    match &formula.math {
        Math::Chain(links) if formula.continues => {
            let gap = Math::words(" ".repeat(width(&links[0].to_string())));
            Math::Chain([&[gap], &links[1..]].concat()).to_string()
        }
        math => math.in_line(),
    }
}

/// Breaks a chain of equalities before an equals sign where it can, and otherwise before a plus or a minus.
pub(super) fn wrap_formula(text: &str, room: usize) -> Vec<String> {
    if width(text) <= room {
        return vec![text.into()];
    }
    let mut links = text.split(" = ");
    let first = links.next().unwrap_or_default();
    let indent = if width(first) <= 9 && room > 30 { width(first) + 1 } else { 2 };
    let mut lines = wrap(first, room);
    for (index, link) in links.enumerate() {
        let last = lines.len() - 1;
        if width(&lines[last]) + 3 + width(link) <= room {
            lines[last] += &format!(" = {link}");
            continue;
        }
        let glued = link.replace(" + ", " +\u{2007}").replace(" − ", " −\u{2007}");
        for (part, piece) in wrap(&glued, room.saturating_sub(indent + 2))
            .into_iter()
            .map(|piece| piece.replace('\u{2007}', " "))
            .enumerate()
        {
            match part {
                0 if index == 0 && width(&lines[last]) + 1 == indent => lines[last] += &format!(" = {piece}"),
                0 => lines.push(format!("{:indent$}= {piece}", "")),
                _ => lines.push(format!("{:indent$}  {piece}", "")),
            }
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explain::families::everything;
    use crate::explain::print::working;

    #[test]
    fn a_long_product_breaks_between_its_factors() {
        assert_eq!(
            wrap_formula("z = 1234.5·(−0.625)·k′⁽¹⁾[1,2]/10⁻⁶", 20),
            ["z = 1234.5·(−0.625)", "    ·k′⁽¹⁾[1,2]/10⁻⁶"]
        );
    }

    #[test]
    fn no_number_or_symbol_of_a_derivation_is_split() {
        let tokens = |text: &str| -> Vec<String> {
            let parts = text.split(|c: char| c.is_whitespace() || "·/+()".contains(c));
            parts.filter(|part| !part.is_empty()).map(String::from).collect()
        };
        for lesson in ["frame-inclined", "beam-hinge-spring", "plate-triangles"] {
            let analysed = crate::testing::open(lesson);
            let facts = analysed.facts(crate::text::Lang::En);
            for formula in
                everything(&facts).into_iter().step_by(3).map(|quantity| working(&facts, quantity).to_string())
            {
                for room in [26, 31, 38] {
                    let lines = wrap_formula(&formula, room);
                    assert_eq!(tokens(&lines.join(" ")), tokens(&formula), "{lines:#?}");
                    assert!(lines.iter().all(|line| width(line) <= room), "{lines:#?}");
                }
            }
        }
    }

    #[test]
    fn a_formula_breaks_before_its_equals_signs() {
        assert_eq!(
            wrap_formula("K[6,6] = K⁽¹⁾[4,4] + K⁽²⁾[4,4] = 2500 + 1280 = 3780", 32),
            ["K[6,6] = K⁽¹⁾[4,4] + K⁽²⁾[4,4]", "       = 2500 + 1280 = 3780"]
        );
    }
}
