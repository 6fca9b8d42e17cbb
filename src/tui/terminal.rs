//! Takes over the terminal, and gives it back however the program ends.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture};

use super::graphics;

/// While another program has the terminal, Ctrl-C is meant for it.
static IS_LENT: AtomicBool = AtomicBool::new(false);

/// Restores the terminal when dropped. A panic restores it sooner, through the hook that ratatui installs, so
/// that the report lands on the ordinary screen.
pub(super) struct Screen(());

impl Screen {
    pub fn enter() -> io::Result<Self> {
        restore_on_signals()?;
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            _ = io::stdout().write_all(graphics::remove_all().as_bytes());
            stop_reports();
            report(panic);
        }));
        let screen = ratatui::try_init().map(|_| Self(())).inspect_err(|_| restore())?;
        start_reports()?;
        Ok(screen)
    }

    /// All the bytes go out together, so that a terminal never shows half of a frame.
    pub fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        let mut out = io::stdout().lock();
        out.write_all(bytes)?;
        out.flush()
    }

    /// Gives the terminal to another program for a while.
    pub fn lend<T>(&mut self, program: impl FnOnce() -> T) -> io::Result<T> {
        restore();
        IS_LENT.store(true, Ordering::SeqCst);
        let result = program();
        crossterm::terminal::enable_raw_mode()?;
        IS_LENT.store(false, Ordering::SeqCst);
        crossterm::execute!(io::stdout(), crossterm::terminal::EnterAlternateScreen)?;
        start_reports()?;
        Ok(result)
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            restore();
        }
    }
}

/// Asks the terminal to report the mouse, and to mark pasted text, which an old Windows console cannot.
fn start_reports() -> io::Result<()> {
    _ = crossterm::execute!(io::stdout(), EnableBracketedPaste);
    crossterm::execute!(io::stdout(), EnableMouseCapture)
}

fn stop_reports() {
    _ = crossterm::execute!(io::stdout(), DisableBracketedPaste);
    _ = crossterm::execute!(io::stdout(), DisableMouseCapture);
}

/// Stops the whole job, as Ctrl-Z does outside raw mode, and returns when the shell lets it go on.
pub(super) fn suspend() {
    #[cfg(unix)]
    let _ = rustix::process::kill_current_process_group(rustix::process::Signal::TSTP);
}

fn restore() {
    _ = io::stdout().write_all(graphics::remove_all().as_bytes());
    stop_reports();
    _ = ratatui::try_restore();
    _ = crossterm::execute!(io::stdout(), crossterm::cursor::Show);
}

#[cfg(unix)]
fn restore_on_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGHUP, SIGINT, SIGQUIT])?;
    std::thread::spawn(move || {
        if let Some(signal) =
            signals.forever().find(|signal| !(IS_LENT.load(Ordering::SeqCst) && [SIGINT, SIGQUIT].contains(signal)))
        {
            // Holding the lock keeps a frame that is being drawn from following the restoring codes.
            let _output = io::stdout().lock();
            restore();
            std::process::exit(128 + signal);
        }
    });
    // A terminal can close without a signal, and crossterm then tries to read from it for ever.
    std::thread::spawn(|| {
        use rustix::event::{PollFd, PollFlags, poll};

        let input = io::stdin();
        let mut watched = [PollFd::new(&input, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
            std::process::exit(128 + SIGHUP);
        }
    });
    Ok(())
}

/// Windows has no such signals: Ctrl-C arrives as a key, and closing the window ends its console with it.
#[cfg(not(unix))]
fn restore_on_signals() -> io::Result<()> {
    Ok(())
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    const IS_CHILD: &str = "FEMTUTOR_TEST_CHILD";

    /// Runs itself again in a pseudo-terminal, where it panics on the alternate screen.
    #[test]
    fn a_panic_restores_the_terminal_before_it_reports() {
        if std::env::var_os(IS_CHILD).is_some() {
            let _screen = super::Screen::enter().unwrap();
            panic!("on purpose");
        }
        let pair = native_pty_system().openpty(PtySize { rows: 100, ..PtySize::default() }).unwrap();
        let before = pair.master.get_termios().unwrap().local_flags;
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_restores_the_terminal", "--nocapture"]);
        [(IS_CHILD, "1"), ("RUST_BACKTRACE", "0")].into_iter().for_each(|(name, value)| command.env(name, value));
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = Vec::new();
        _ = pair.master.try_clone_reader().unwrap().read_to_end(&mut output);
        assert!(!child.wait().unwrap().success());
        let mut parser = vt100::Parser::new(100, 80, 0);
        parser.process(&output);
        assert!(!parser.screen().alternate_screen() && parser.screen().contents().contains("on purpose"));
        assert_eq!(pair.master.get_termios().unwrap().local_flags, before);
    }
}
