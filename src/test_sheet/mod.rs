//! The test sheet: a first plot that shows what is wrong with a machine, its profile or its pens.
//!
//! Only the margins, the axis names and the height of the tone ramps depend on the machine. The ramps are as
//! tall as the time limit allows.

mod figures;
mod sheet;

use self::sheet::{HEIGHT, MAX_PENS, SheetLayout, WIDTH};
use crate::error::{Error, Result, Warning};
use crate::geometry::{Point, ScaleOffset, Vector};
use crate::machine::{Machine, Stats};
use crate::plot::Plot;
use crate::scene::{Page, Pen};

/// The preferred page, which is cut down to fit a smaller bed.
const A5: Page = Page { width_mm: 210.0, height_mm: 148.0 };
/// Full size, then the fallback for a very small bed.
const SCALES: [f64; 2] = [1.0, 0.5];
/// Candidate line counts for the solid swatch of a ramp, best first.
const RAMP_LINES: [f64; 7] = [50.0, 40.0, 30.0, 22.0, 16.0, 11.0, 7.0];
const TIME_LIMIT_S: f64 = 300.0;
/// The part of the time limit reserved for the pen-up pass, parking, and error in the estimate.
const RESERVE_S: f64 = 40.0;

/// The sheet in drawing order, with warnings if it had to be halved or takes too long.
pub(crate) fn plot(machine: &Machine, pens: &[Pen]) -> Result<(Plot, Vec<Warning>)> {
    if pens.len() > MAX_PENS {
        return Err(Error::option("pens", format!("a test sheet has room for {MAX_PENS} pens")));
    }
    let mut sheet = fit_to_bed(machine, pens)?;
    let timing = machine.timing();
    let seconds = |sheet: &SheetLayout| Stats::of_plot(&sheet.plot(), &timing).total.plot_s;
    for lines in RAMP_LINES {
        sheet.ramp_lines = lines;
        if seconds(&sheet) <= TIME_LIMIT_S - RESERVE_S {
            break;
        }
    }
    let mut warnings = Vec::new();
    if sheet.placement.scale < 1.0 {
        warnings.push("the bed is too small for rulers of 100 mm, so the test sheet is half its size");
    }
    if seconds(&sheet) > TIME_LIMIT_S - RESERVE_S / 2.0 {
        warnings.push("on this machine the test sheet takes five minutes or more; try fewer pens at a time");
    }
    Ok((sheet.plot(), warnings.into_iter().map(Warning::new).collect()))
}

/// Lays the sheet out at the largest size, and with the widest margins, that the machine can reach.
fn fit_to_bed<'a>(machine: &'a Machine, pens: &'a [Pen]) -> Result<SheetLayout<'a>> {
    let [bed_width, bed_height] = machine.bed.size_mm.unwrap_or([f64::INFINITY; 2]);
    let width_mm = A5.width_mm.min(bed_width);
    // A portrait page might be rotated onto the bed, which would make the arrows look wrong.
    let preferred = Page { width_mm, height_mm: A5.height_mm.min(bed_height).min(width_mm) };
    for scale in SCALES {
        let tight = Page { width_mm: WIDTH * scale, height_mm: HEIGHT * scale };
        for page in [preferred, tight] {
            let margins = Vector::new(page.width_mm - tight.width_mm, page.height_mm - tight.height_mm) / 2.0;
            let sheet = SheetLayout {
                page,
                placement: ScaleOffset { scale, shift: margins },
                title: &machine.name,
                is_x_across: is_x_across(machine, page),
                pens,
                ramp_lines: RAMP_LINES[0],
            };
            if margins.x.min(margins.y) >= 0.0 && machine.check_bed(&sheet.plot()).is_ok() {
                return Ok(sheet);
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

fn is_x_across(machine: &Machine, page: Page) -> bool {
    let mapping = machine.bed.mapping(page);
    let horizontal = mapping.apply(Point::new(1.0, 0.0)) - mapping.apply(Point::default());
    horizontal.x.abs() > horizontal.y.abs()
}
