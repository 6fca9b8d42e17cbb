//! Text made safe for HTML.

use crate::text::{plain_of_lowered, plain_of_raised};

pub(super) fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => safe += "&amp;",
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '"' => safe += "&quot;",
            '\'' => safe += "&#39;",
            _ => safe.push(c),
        }
    }
    safe
}

/// Escaped, with real superscripts and subscripts in place of the characters that imitate them.
pub(super) fn inline(text: &str) -> String {
    let tagged = |c| match (plain_of_raised(c), plain_of_lowered(c)) {
        (Some(plain), _) => (Some("sup"), plain),
        (_, Some(plain)) => (Some("sub"), plain),
        _ => (None, c),
    };
    let chars: Vec<_> = text.chars().map(tagged).collect();
    let set = |run: &[(Option<&str>, char)]| {
        let plain = escaped(&run.iter().map(|pair| pair.1).collect::<String>());
        run[0].0.map(|tag| format!("<{tag}>{}</{tag}>", plain.replace('-', "−"))).unwrap_or(plain)
    };
    chars.chunk_by(|a, b| a.0 == b.0).map(set).collect()
}
