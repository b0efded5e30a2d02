//! The test sheet: a first plot that shows what is wrong with a machine, its profile or its pens.
//!
//! It is the same on every machine, but for its margins, the names of its axes and the depth of its tone ramps, which
//! are as deep as the time allows.

mod chart;
mod figures;

use self::chart::{Chart, HEIGHT, MOST_PENS, WIDTH};
use crate::error::{Error, Result, Warning};
use crate::geometry::{Placement, Point, Vector};
use crate::machine::{Machine, Stats};
use crate::plot::Plot;
use crate::scene::{Page, Pen};

/// The page, where the bed has room for it.
const A5: Page = Page { width_mm: 210.0, height_mm: 148.0 };
/// Its full size, and the size for a very small bed.
const SCALES: [f64; 2] = [1.0, 0.5];
/// How many lines the solid swatch of a ramp may have, best first.
const RAMP_LINES: [f64; 7] = [50.0, 40.0, 30.0, 22.0, 16.0, 11.0, 7.0];
const MOST_S: f64 = 300.0;
/// The part of that time which is kept for the pen-up pass, the parking, and errors in the estimate.
const SPARE_S: f64 = 40.0;

/// The sheet in drawing order, and a warning if it is smaller or slower than it should be.
pub(crate) fn plot(machine: &Machine, pens: &[Pen]) -> Result<(Plot, Vec<Warning>)> {
    if pens.len() > MOST_PENS {
        return Err(Error::option("pens", format!("a test sheet has room for {MOST_PENS} pens")));
    }
    let mut chart = on_the_bed(machine, pens)?;
    let timing = machine.timing();
    let seconds = |chart: &Chart| Stats::of_plot(&chart.plot(), &timing).total.plot_s;
    for lines in RAMP_LINES {
        chart.ramp_lines = lines;
        if seconds(&chart) <= MOST_S - SPARE_S {
            break;
        }
    }
    let mut warnings = Vec::new();
    if chart.placement.scale < 1.0 {
        warnings.push("the bed is too small for rulers of 100 mm, so the test sheet is half its size");
    }
    if seconds(&chart) > MOST_S - SPARE_S / 2.0 {
        warnings.push("on this machine the test sheet takes five minutes or more; try fewer pens at a time");
    }
    Ok((chart.plot(), warnings.into_iter().map(Warning::new).collect()))
}

/// The chart at the largest size, and with the widest margins, that the machine can reach.
fn on_the_bed<'a>(machine: &'a Machine, pens: &'a [Pen]) -> Result<Chart<'a>> {
    let [bed_width, bed_height] = machine.bed.size_mm.unwrap_or([f64::INFINITY; 2]);
    let width_mm = A5.width_mm.min(bed_width);
    // An upright page might be turned, and its arrows would then seem to be wrong.
    let roomy = Page { width_mm, height_mm: A5.height_mm.min(bed_height).min(width_mm) };
    for scale in SCALES {
        let tight = Page { width_mm: WIDTH * scale, height_mm: HEIGHT * scale };
        for page in [roomy, tight] {
            let margins = Vector::new(page.width_mm - tight.width_mm, page.height_mm - tight.height_mm) / 2.0;
            let chart = Chart {
                page,
                placement: Placement { scale, shift: margins },
                title: &machine.name,
                is_x_across: is_x_across(machine, page),
                pens,
                ramp_lines: RAMP_LINES[0],
            };
            if margins.x.min(margins.y) >= 0.0 && machine.check_bed(&chart.plot()).is_ok() {
                return Ok(chart);
            }
        }
    }
    Err(Error::input(format!(
        "a test sheet needs at least {} x {} mm, which `{}` cannot reach; check `bed.size_mm`, `bed.origin` and `bed.offset_mm`",
        WIDTH / 2.0,
        HEIGHT / 2.0,
        machine.name
    )))
}

/// Whether the machine's X axis runs across the page.
fn is_x_across(machine: &Machine, page: Page) -> bool {
    let mapping = machine.bed.mapping(page);
    let across = mapping.apply(Point::new(1.0, 0.0)) - mapping.apply(Point::default());
    across.x.abs() > across.y.abs()
}
