//! The sky: a wash of colour with clouds in it, or an engraver's level lines that part round the same clouds.

use rayon::prelude::*;

use super::brush::{WASH, ink, pen_line};
use super::landscape::{Landscape, Weather};
use crate::generate::lsystem::plant::blend;
use crate::generate::noise::noise;
use crate::geometry::{Point, Rect, Vector, lerp, smoothstep};
use crate::random::{Random, identity, unit};
use crate::scene::grid::{Surface, Tracing};
use crate::scene::{Grid, Look, Mark, Width};

/// The sky's ramp runs from a cloud's shade at 0, through these two, to the blue overhead.
const CLOUD_TONE: f64 = 0.2;
const HORIZON_TONE: f64 = 0.4;
const WASH_CELLS: f64 = 110_000.0;

impl Landscape {
    /// From 0 at the horizon to 1 at the top of the frame.
    fn altitude(&self, y: f64) -> f64 {
        ((self.horizon_mm - y) / (self.horizon_mm - self.frame.min.y).max(1e-9)).clamp(0.0, 1.0)
    }

    /// Above 0 in a cloud. Clouds lie on a ceiling, so they are smaller and flatter towards the horizon.
    fn cloud(&self, at: Point, octaves: u64) -> f64 {
        let distance = 1.0 / ((self.horizon_mm - at.y).max(0.0) / self.size_mm() + 0.42);
        let (x, y) =
            ((at.x - self.frame.center().x) / self.size_mm() * (1.0 + 0.8 * distance), distance * 5.2);
        let octave = |nth: u64| {
            let (scale, own) = (f64::from(1 << nth) * 1.07, identity(self.seed, 20 + nth));
            let wave = noise(
                own,
                x * scale + unit(own, 0),
                y * scale * lerp(1.0, 0.6, nth.min(2) as f64 / 2.0) + unit(own, 1),
            );
            // The fine waves are folded, which makes them billow.
            if nth < 2 { wave / scale } else { (wave.abs() - 0.28) * 1.9 / scale }
        };
        (0..octaves).map(octave).sum::<f64>() - 0.05
    }

    /// The tones of the picture's sky, which are the same in every frame.
    pub(super) fn wash(&self) -> Grid {
        let area = Rect { max: Point::new(self.frame.max.x, self.level_mm(0.1)), ..self.frame };
        let cell_mm = (area.width() * area.height() / WASH_CELLS).sqrt();
        let [columns, rows] =
            [area.width(), area.height()].map(|side| ((side / cell_mm) as usize).clamp(4, 2000));
        let mut grid = Grid {
            area,
            columns,
            rows,
            tones: Vec::new(),
            surface: Surface::Smooth,
            tracing: Tracing::Cells,
        };
        let sunward = Vector::new(-0.008, -0.02) * self.size_mm();
        let tone = |index: usize| {
            let at = grid.point((index % columns) as f64 + 0.5, (index / columns) as f64 + 0.5);
            let (altitude, cloud) = (self.altitude(at.y), self.cloud(at, 6));
            let clear = lerp(HORIZON_TONE, 1.0, altitude * (1.35 - 0.35 * altitude));
            if cloud < -0.31 {
                return clear as f32;
            }
            let shade = self.cloud(at + sunward, 4);
            let lit = CLOUD_TONE * (1.0 - smoothstep(shade * 1.4 - cloud * 0.6 - 0.02));
            // The sunny edge is crisp, and the other trails away.
            let cover = smoothstep(cloud / lerp(0.16, 0.6, smoothstep((shade - cloud) * 4.0 + 0.6))) * 0.7
                + 0.3 * smoothstep(cloud * 1.8 + 0.55);
            lerp(clear, lit, cover * smoothstep(altitude * 5.0)) as f32
        };
        grid.tones = (0..columns * rows).into_par_iter().map(tone).collect();
        grid
    }

    pub(super) fn sky(&self, wash: Option<&Grid>, weather: Weather, marks: &mut Vec<Mark>) {
        match wash {
            Some(wash) => {
                let (warmth, haze) = (
                    blend([0.02, 0.0, 0.1, -0.06], weather.year),
                    blend([0.04, 0.0, 0.04, 0.16], weather.year),
                );
                marks.push(Mark::grid(wash.clone(), ink("sky", 0.0, warmth, WASH + haze)));
            }
            None => self.engrave(marks),
        }
        self.birds(weather.look, marks);
    }

    fn engrave(&self, marks: &mut Vec<Mark>) {
        let (mut y, gap_mm) = (self.frame.min.y, (self.size_mm() / 150.0).max(1.2));
        loop {
            y += gap_mm * lerp(2.2, 1.0, self.altitude(y));
            let altitude = self.altitude(y);
            if altitude < 0.2 {
                return;
            }
            let row = self.contour((self.frame.min.x, self.frame.max.x), 300, |_| y);
            let is_clouded = |at: &Point| self.cloud(*at, 5) > -0.55 * smoothstep((0.6 - altitude) / 0.4);
            let clear = row.split(is_clouded).filter(|run| run.len() > 6);
            marks.extend(clear.map(|run| pen_line(vec![run[0], run[run.len() - 1]], "sky.line")));
        }
    }

    fn birds(&self, look: Look, marks: &mut Vec<Mark>) {
        let mut random = Random::new(identity(self.seed, 1));
        let across = if random.chance(0.5) { 0.84 } else { 0.16 };
        let flock = Point::new(
            lerp(self.frame.min.x, self.frame.max.x, across),
            lerp(self.frame.min.y, self.horizon_mm, 0.12),
        );
        for _ in (0..5).filter(|_| look == Look::Picture) {
            let at = flock
                + Vector::new(random.between(-0.08, 0.08), random.between(-0.035, 0.035)) * self.size_mm();
            let span = Vector::from_angle(random.between(-0.35, 0.35))
                * (self.size_mm() * random.between(0.005, 0.009));
            let lift = random.between(0.3, 0.8);
            let wing =
                |t: f64| at + span * t - span.perpendicular() * (lift * t.abs() * (1.9 - 1.4 * t.abs()));
            let shares = (-5..=5).map(|i| f64::from(i) / 5.0);
            let widths = shares.clone().map(|t| span.length() * (0.24 - 0.2 * t.abs())).collect();
            marks.push(Mark::line(
                shares.map(wing).collect(),
                Width::Tapered(widths),
                ink("ground.line", 0.0, 0.0, 0.3),
            ));
        }
    }
}
