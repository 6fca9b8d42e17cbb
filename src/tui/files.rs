//! The lesson's file: noticing that it has changed, opening it in an editor, and saving a new one.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

use crate::text::{Message, msg};

/// Asks for the time and the size of a file. A watch on the file itself would be lost when an editor saves by renaming.
#[derive(Default)]
pub(super) struct Watch(Option<(PathBuf, SystemTime, u64)>);

impl Watch {
    /// False the first time that a file is seen, and while it is missing, as it is for a moment in such a save.
    pub fn has_changed(&mut self, path: &Path) -> bool {
        let Ok(now) = fs::metadata(path).and_then(|file| Ok((path.to_owned(), file.modified()?, file.len()))) else {
            return false;
        };
        self.0.replace(now.clone()).is_some_and(|before| before.0 == now.0 && before != now)
    }
}

/// The user's editor, by way of the shell, since the variable may hold arguments.
pub(super) fn editor(path: &Path) -> Result<Command, Message> {
    let set = ["VISUAL", "EDITOR"]
        .into_iter()
        .find_map(|name| std::env::var(name).ok().filter(|editor| !editor.trim().is_empty()));
    let editor = set.or(cfg!(windows).then(|| "notepad".into())).ok_or_else(|| msg!("editor-unset"))?;
    let mut command = Command::new(if cfg!(windows) { "cmd" } else { "sh" });
    if cfg!(windows) {
        command.arg("/C").args(editor.split_whitespace());
    } else {
        command.args(["-c", &format!("{editor} \"$1\""), "sh"]);
    }
    command.arg(path);
    Ok(command)
}

/// Returns the file's full path. An existing file is replaced only when allowed, and then whole or not at all.
pub(super) fn save(path: &Path, text: &str, may_overwrite: bool) -> io::Result<PathBuf> {
    let write = |path: &Path| {
        File::create_new(path).and_then(|mut file| file.write_all(text.as_bytes()).and_then(|()| file.sync_all()))
    };
    if may_overwrite {
        let target = path.canonicalize().unwrap_or_else(|_| path.into());
        let draft = target.with_extension(format!("{}.new", std::process::id()));
        write(&draft)?;
        fs::rename(&draft, &target).inspect_err(|_| _ = fs::remove_file(&draft))?;
    } else {
        write(path)?;
    }
    path.canonicalize()
}
