//! Takes over the terminal, and gives it back however the program ends.

use std::io;

use ratatui::DefaultTerminal;

/// Restores the terminal when dropped. A panic restores it sooner, through the hook that ratatui installs, so
/// that the report lands on the ordinary screen.
pub(super) struct Screen(pub DefaultTerminal);

impl Screen {
    pub fn enter() -> io::Result<Self> {
        restore_on_signals()?;
        ratatui::try_init().map(Self).inspect_err(|_| restore())
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            restore();
        }
    }
}

fn restore() {
    _ = ratatui::try_restore();
    _ = crossterm::execute!(io::stdout(), crossterm::cursor::Show);
}

#[cfg(unix)]
fn restore_on_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGHUP, SIGINT, SIGQUIT])?;
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            // Holding the lock keeps a frame that is being drawn from following the restoring codes.
            let _output = io::stdout().lock();
            restore();
            std::process::exit(128 + signal);
        }
    });
    Ok(())
}

/// Windows has no such signals: Ctrl-C arrives as a key, and closing the window ends its console with it.
#[cfg(not(unix))]
fn restore_on_signals() -> io::Result<()> {
    Ok(())
}
