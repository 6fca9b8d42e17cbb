//! Turns a file's bytes into text, whichever way an editor saved it.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1250};

use crate::text::{Message, msg};

pub(super) fn decode(bytes: &[u8]) -> Result<String, Message> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    // A lesson starts in ASCII, so UTF-16 without a mark shows in its zero bytes.
    let unmarked = match bytes {
        [1..=255, 0, 1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    };
    let text = match (marked.or(unmarked), std::str::from_utf8(bytes)) {
        (Some(encoding), _) => encoding.decode(bytes).0,
        (None, Ok(text)) => text.into(),
        (None, Err(_)) => WINDOWS_1250.decode(bytes).0,
    };
    if text.contains('\0') {
        return Err(msg!("file-not-text"));
    }
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into_owned() })
}
