//! The `femtutor` program.

use std::process::ExitCode;

#[cfg(feature = "mimalloc")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> color_eyre::Result<ExitCode> {
    // Before the terminal is taken over, so that its own panic hook restores it first and this one reports after.
    color_eyre::install()?;
    Ok(femtutor::run(std::env::args_os()))
}
