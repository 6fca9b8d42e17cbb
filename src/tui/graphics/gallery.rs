//! The pictures that are on the screen. One that has not changed is not sent again, and one that has gone leaves no trace.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Style};

use super::protocols;
use crate::picture::{Picture, raster};
use crate::tui::Look;
use crate::typeset::Area;

struct Hung {
    id: u32,
    area: Area,
    picture: Picture,
}

#[derive(Default)]
pub(in crate::tui) struct Gallery {
    hung: Vec<Hung>,
    /// The screen's size and look when they were hung.
    setting: Option<(Rect, Look)>,
    last_id: u32,
}

impl Gallery {
    /// The screen has been cleared, and its pictures with it.
    pub fn forget(&mut self) {
        self.hung.clear();
    }

    /// The next frame clears the screen, so each picture must be taken down and sent again.
    pub fn redo(&mut self) {
        self.setting.iter_mut().for_each(|(area, _)| *area = Rect::ZERO);
    }

    /// Returns what must be sent after the frame in `buffer` for these pictures, and no others, to be on the screen.
    pub fn hang(&mut self, pictures: Vec<(Area, Picture)>, buffer: &mut Buffer, look: Look) -> Vec<u8> {
        let before = self.setting.replace((buffer.area, Look { is_still: false, ..look }));
        let is_wanted = |hung: &Hung| {
            before == self.setting && pictures.iter().any(|(area, own)| (*area, own) == (hung.area, &hung.picture))
        };
        let (kept, gone): (Vec<Hung>, Vec<Hung>) = std::mem::take(&mut self.hung).into_iter().partition(is_wanted);
        self.hung = kept;
        let mut bytes = Vec::new();
        if let Some(graphics) = before.and_then(|(_, look)| look.graphics) {
            bytes.extend(gone.iter().flat_map(|hung| protocols::remove(graphics.protocol, hung.id).into_bytes()));
        }
        let Some(graphics) = look.graphics else { return bytes };
        for (area, picture) in pictures {
            if self.hung.iter().all(|hung| hung.area != area) {
                self.last_id += 1;
                let pixmap = raster::render(&picture, &|role| look.ink(role));
                bytes.extend(
                    pixmap.iter().flat_map(|pixmap| {
                        protocols::show(graphics.protocol, pixmap, (self.last_id, area), look.paper())
                    }),
                );
                self.hung.push(Hung { id: self.last_id, area, picture });
            }
        }
        // The spaces under a picture have an ink of their own, which nobody sees. So when the picture changes or goes,
        // they differ from the last frame's and are written again, and that wipes it away.
        for Hung { id, area, .. } in &self.hung {
            let cells = Rect::new(area.x as u16, area.y as u16, area.width as u16, area.height as u16);
            buffer.set_style(cells, Style::new().fg(Color::Rgb(1, (id >> 8) as u8, *id as u8)));
        }
        bytes
    }
}
