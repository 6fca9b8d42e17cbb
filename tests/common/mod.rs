//! Running the real program.

use std::process::Command;

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// The program in an English, UTF-8 locale, whatever the machine's.
pub fn femtutor() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_femtutor"));
    command.env("LC_ALL", "C.UTF-8");
    command
}

pub fn finish(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().unwrap(), out, err }
}

pub fn run(arguments: &[&str]) -> Run {
    finish(femtutor().args(arguments))
}
