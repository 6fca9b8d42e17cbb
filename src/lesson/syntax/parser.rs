//! Goes through the text once, and says what is wrong where it is not RON.

use super::{Form, MINUSES, Node, QUOTES, word_length};
use crate::lesson::Problem;
use crate::text::{Message, msg};

const DEEPEST: usize = 32;

pub(super) fn parse(text: &str) -> Result<Vec<Node>, Problem> {
    let mut parser = Parser { text, at: 0, nodes: Vec::with_capacity(text.len() / 4) };
    parser.skip_blank()?;
    while parser.rest().starts_with("#!") {
        parser.at += parser.rest().find(']').map_or(2, |end| end + 1);
        parser.skip_blank()?;
    }
    if parser.rest().is_empty() {
        return Err(Problem { message: msg!("syntax-empty"), span: None });
    }
    parser.value(0)?;
    parser.skip_blank()?;
    if parser.rest().is_empty() { Ok(parser.nodes) } else { Err(parser.here(msg!("syntax-trailing"))) }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    nodes: Vec<Node>,
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<char> {
        match self.text.as_bytes().get(self.at) {
            Some(&byte) if byte.is_ascii() => Some(byte.into()),
            _ => self.rest().chars().next(),
        }
    }

    fn here(&self, message: Message) -> Problem {
        Problem::at(self.at..self.at + self.peek().map_or(0, char::len_utf8), message)
    }

    #[inline]
    fn skip_blank(&mut self) -> Result<(), Problem> {
        let rest = &self.text.as_bytes()[self.at..];
        let spaces = rest.iter().take_while(|&&byte| byte == b' ' || byte == b'\n').count();
        self.at += spaces;
        if matches!(rest.get(spaces), Some(b'!'..=b'.' | b'0'..=b'~')) { Ok(()) } else { self.skip_comments() }
    }

    /// Comments, and blanks of the rarer kinds.
    fn skip_comments(&mut self) -> Result<(), Problem> {
        loop {
            match self.text.as_bytes()[self.at..] {
                [b' ' | b'\n' | b'\t', ..] => self.at += 1,
                [b'/', b'/', ..] => self.at += self.rest().find('\n').unwrap_or(self.rest().len()),
                [b'/', b'*', ..] => self.skip_block_comment()?,
                [b'!'..=b'~', ..] | [] => return Ok(()),
                _ => {
                    match self.peek().filter(|&c| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}'))
                    {
                        Some(blank) => self.at += blank.len_utf8(),
                        None => return Ok(()),
                    }
                }
            }
        }
    }

    fn skip_block_comment(&mut self) -> Result<(), Problem> {
        let (bytes, mut at, mut open) = (self.text.as_bytes(), self.at + 2, 1);
        while open > 0 {
            (open, at) = match bytes[at..] {
                [b'/', b'*', ..] => (open + 1, at + 2),
                [b'*', b'/', ..] => (open - 1, at + 2),
                [] => return Err(self.here(msg!("syntax-open-comment"))),
                _ => (open, at + 1),
            };
        }
        self.at = at;
        Ok(())
    }

    fn value(&mut self, depth: usize) -> Result<(), Problem> {
        if depth > DEEPEST {
            return Err(self.here(msg!("syntax-too-deep")));
        }
        let (index, start) = (self.nodes.len(), self.at);
        self.nodes.push(Node { form: Form::Word, is_key: false, start: start as u32, end: 0, next: 0 });
        let form = match self.peek() {
            Some('[') => self.children(Form::List, ']', depth)?,
            Some('{') => self.children(Form::Map, '}', depth)?,
            Some('(') => self.children(Form::Group, ')', depth)?,
            Some(c) if c.is_ascii_digit() || matches!(c, '+' | '-' | '.') || MINUSES.contains(&c) => self.number(),
            Some(c) if QUOTES.contains(&c) => self.string(c)?,
            Some('r') if self.rest()[1..].trim_start_matches('#').starts_with('"') => self.raw_string()?,
            Some(c) if c.is_alphabetic() || c == '_' => self.word(depth)?,
            Some('\'' | '‘' | '’') => return Err(self.here(msg!("syntax-single-quote"))),
            Some('#') => return Err(self.here(msg!("syntax-hash"))),
            _ => return Err(self.here(msg!("syntax-value"))),
        };
        self.nodes[index] =
            Node { form, is_key: false, start: start as u32, end: self.at as u32, next: self.nodes.len() as u32 };
        Ok(())
    }

    fn word(&mut self, depth: usize) -> Result<Form, Problem> {
        self.at += word_length(self.rest());
        let end = self.at;
        self.skip_blank()?;
        if self.peek() == Some('(') {
            return self.children(Form::Group, ')', depth);
        }
        self.at = end;
        Ok(Form::Word)
    }

    /// Takes all that could belong to a number, so that `12cm` is reported as one value.
    fn number(&mut self) -> Form {
        let digits =
            self.text.as_bytes()[self.at..].iter().take_while(|&&byte| byte.is_ascii_digit() || byte == b'.').count();
        self.at += digits;
        let mut previous = if digits == 0 { 'e' } else { '0' };
        let is_over = |c: char| {
            let is_sign = matches!(c, '+' | '-') || (!c.is_ascii() && MINUSES.contains(&c));
            let belongs =
                c.is_ascii_alphanumeric() || matches!(c, '.' | '_') || (is_sign && matches!(previous, 'e' | 'E'));
            previous = c;
            !belongs
        };
        self.at += self.rest().find(is_over).unwrap_or(self.rest().len());
        Form::Number
    }

    fn string(&mut self, opening: char) -> Result<Form, Problem> {
        let mut chars = self.rest().char_indices().skip(1);
        while let Some((offset, c)) = chars.next() {
            if c == '\\' {
                chars.next();
            } else if c == '"' || (opening != '"' && QUOTES.contains(&c)) {
                self.at += offset + c.len_utf8();
                return Ok(Form::Text);
            }
        }
        Err(self.here(msg!("syntax-open-quote")))
    }

    fn raw_string(&mut self) -> Result<Form, Problem> {
        let hashes = self.rest()[1..].bytes().take_while(|&byte| byte == b'#').count();
        let closing = format!("\"{}", "#".repeat(hashes));
        let length = self.rest()[hashes + 2..].find(&closing).ok_or_else(|| self.here(msg!("syntax-open-quote")))?;
        self.at += hashes + 2 + length + closing.len();
        Ok(Form::Text)
    }

    fn children(&mut self, form: Form, closing: char, depth: usize) -> Result<Form, Problem> {
        let opening = self.at;
        self.at += 1;
        loop {
            self.skip_blank()?;
            match self.peek() {
                Some(c) if c == closing => break,
                None | Some(')' | ']' | '}') => return Err(self.unclosed(opening, closing)),
                Some(_) => {}
            }
            let mut last = self.nodes.len();
            self.value(depth + 1)?;
            self.skip_blank()?;
            if self.peek() == Some(':') && form != Form::List {
                self.nodes[last].is_key = true;
                self.at += 1;
                self.skip_blank()?;
                last = self.nodes.len();
                self.value(depth + 1)?;
                self.skip_blank()?;
            }
            match self.peek() {
                Some(',') => self.at += 1,
                None | Some(')' | ']' | '}') => {}
                Some(next) => return Err(self.no_comma(last, next)),
            }
        }
        self.at += 1;
        Ok(form)
    }

    fn unclosed(&self, opening: usize, closing: char) -> Problem {
        let line = self.text[..opening].matches('\n').count() + 1;
        let message = msg!(
            "syntax-unclosed",
            opening = &self.text[opening..=opening],
            closing = closing.to_string(),
            line = line
        );
        if self.rest().is_empty() { Problem::at(opening..opening + 1, message) } else { self.here(message) }
    }

    /// Guesses what was meant when something other than a comma follows the value `last`.
    fn no_comma(&self, last: usize, next: char) -> Problem {
        let node = &self.nodes[last];
        let (start, end) = (node.start as usize, node.end as usize);
        let same_line = !self.text[end..self.at].contains('\n');
        let next_is_field = self.rest()[word_length(self.rest())..].trim_start().starts_with(':');
        let runs_on =
            matches!(next, '*' | '/' | '^' | '°' | '×' | '·') || (self.at == end && matches!(next, '+' | '-'));
        match (node.form, next) {
            (Form::Text, _) if self.text[start..end].contains('\n') && same_line => Problem::at(
                start..start + self.text[start..].chars().next().map_or(0, char::len_utf8),
                msg!("syntax-open-quote"),
            ),
            (_, '=') => self.here(msg!("syntax-equals")),
            (_, ';') => self.here(msg!("syntax-semicolon")),
            (_, ':') => self.here(msg!("syntax-colon")),
            (_, '#') => self.here(msg!("syntax-hash")),
            (Form::Number | Form::Word | Form::Group, _) if same_line && runs_on => self.here(msg!("syntax-quote-it")),
            (Form::Number, _) if same_line && next.is_alphabetic() && !next_is_field => {
                self.here(msg!("syntax-quote-it"))
            }
            (Form::Word, _) if same_line && !next_is_field => self.here(msg!("syntax-no-colon")),
            _ => Problem::at(end..end, msg!("syntax-comma")),
        }
    }
}
