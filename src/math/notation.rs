//! How a formula is written in the source: as it looks on one line, with `{}` for each part that is made elsewhere.
//!
//! Each letter is a symbol. Factors that touch bind tightest; `·`, `/` and a space follow, from left to right. A raised
//! number is a power and any other raised text a label. `_` makes the letters after it an index, and a comma with spaces
//! parts two formulas.

use super::{Math, Times};
use crate::text::{plain_of_lowered, plain_of_raised};

const FUNCTIONS: [&str; 5] = ["det", "cos", "sin", "min", "max"];

/// `math!("k′ = {}·EA/L", part)` makes a [`Math`].
macro_rules! math {
    ($notation:expr $(, $part:expr)* $(,)?) => {
        $crate::math::Math::read($notation, vec![$($crate::math::Math::from($part)),*])
    };
}

pub(crate) use math;

struct Reader {
    rest: &'static str,
    parts: std::vec::IntoIter<Math>,
}

impl Math {
    /// The notation is the program's own, never a user's, and the tests show every page; so a slip in it is caught there.
    pub fn read(notation: &'static str, parts: Vec<Math>) -> Math {
        let mut reader = Reader { rest: notation, parts: parts.into_iter() };
        let math = reader.row();
        debug_assert!(reader.rest.is_empty() && reader.parts.len() == 0, "{notation}: left over `{}`", reader.rest);
        debug_assert!(notation.contains('{') || math.to_string() == notation.replace('_', ""), "{notation}: {math}");
        math
    }
}

/// The only part itself, or else the whole that they make.
fn gathered(mut parts: Vec<Math>, whole: impl FnOnce(Vec<Math>) -> Math) -> Math {
    if parts.len() == 1 { parts.remove(0) } else { whole(parts) }
}

impl Reader {
    fn skip(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    /// The characters from here on that `plain` knows, in their plain forms.
    fn take(&mut self, plain: impl Fn(char) -> Option<char>) -> String {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| plain(c).is_none()).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken.chars().filter_map(plain).collect()
    }

    fn row(&mut self) -> Math {
        let mut parts = vec![self.chain()];
        while self.rest.starts_with([',', ':']) {
            parts.extend([Math::Words(self.take(|c| ",: ".contains(c).then_some(c))), self.chain()]);
        }
        gathered(parts, Math::Row)
    }

    fn chain(&mut self) -> Math {
        let mut links = vec![self.relation()];
        while self.skip(" = ") {
            links.push(self.relation());
        }
        gathered(links, Math::Chain)
    }

    fn relation(&mut self) -> Math {
        let left = self.sum();
        let signs = [" ≈ ", " ≤ ", " ≥ ", " < ", " > ", " → "];
        match signs.into_iter().find(|sign| self.skip(sign)).and_then(|sign| sign.chars().nth(1)) {
            Some(sign) => Math::Relation(left.into(), sign, self.relation().into()),
            None => left,
        }
    }

    fn sum(&mut self) -> Math {
        let mut terms = vec![if self.skip("−") { self.product().minus() } else { self.product() }];
        loop {
            if self.skip(" + ") {
                terms.push(self.product());
            } else if self.skip(" − ") {
                terms.push(self.product().minus());
            } else {
                return gathered(terms, Math::Sum);
            }
        }
    }

    fn product(&mut self) -> Math {
        let mut product = self.touching();
        loop {
            let times = if self.skip("/") {
                product = product.over(self.touching());
                continue;
            } else if self.skip("·") {
                Times::Dot
            } else if self.rest.strip_prefix(' ').is_some_and(starts_a_factor) && self.skip(" ") {
                Times::Space
            } else {
                return product;
            };
            product = Math::Product(times, vec![product, self.touching()]);
        }
    }

    fn touching(&mut self) -> Math {
        let mut factors = vec![self.factor()];
        while starts_a_factor(self.rest) {
            factors.push(self.factor());
        }
        gathered(factors, |factors| Math::Product(Times::Nothing, factors))
    }

    fn factor(&mut self) -> Math {
        let mut factor = self.atom();
        while let Some(next) = self.rest.chars().next() {
            factor = match next {
                '′' | '*' | '°' if self.skip(&next.to_string()) => factor.sign(next),
                '_' if self.skip("_") => factor.lower(self.take(|c| c.is_ascii_lowercase().then_some(c))),
                _ if plain_of_lowered(next).is_some() => factor.lower(self.take(plain_of_lowered)),
                _ if plain_of_raised(next).is_some() => match self.take(plain_of_raised) {
                    power if power.parse::<i32>().is_ok() => Math::Power(factor.into(), power),
                    label => factor.upper(label),
                },
                _ => break,
            };
        }
        factor
    }

    fn atom(&mut self) -> Math {
        if let Some(name) = FUNCTIONS.into_iter().find(|name| self.skip(name)) {
            return Math::words(name);
        }
        let digits = self.take(|c| c.is_ascii_digit().then_some(c));
        let Some(first) = self.rest.chars().next().filter(|_| digits.is_empty()) else { return Math::whole(digits) };
        self.rest = &self.rest[first.len_utf8()..];
        match first {
            '{' if self.skip("}") => self.parts.next().unwrap_or_else(|| Math::words("?")),
            '(' => self.up_to(")").bracketed(),
            '|' => Math::Size(self.up_to("|").into()),
            '√' => Math::Root(self.atom().into()),
            '∫' | 'Σ' => Math::Operator(first),
            _ => Math::Letters(first.into()),
        }
    }

    fn up_to(&mut self, end: &str) -> Math {
        let inner = self.row();
        self.skip(end);
        inner
    }
}

/// A bar cannot: it may as well be the one that closes.
fn starts_a_factor(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphanumeric() || "{(√∫∂".contains(c))
}
