//! Warnings about requests that the machine cannot meet, and notes on how to set it up.

use super::files::OutputFiles;
use crate::error::{Result, Warning};
use crate::machine::{Dialect, Machine, stall_of, stalls};
use crate::pipeline::{Job, Output};
use crate::plot::Plot;

/// Over twice the speed of the fastest built-in machine.
const MAX_PLAUSIBLE_MM_S: f64 = 900.0;
const PAGE_IS_TURNED: &str = "on this machine the page lies across the bed, with its top to the left";
const NO_PEN_UP_PASS: &str =
    "the SVG has no pen-up pass, which only the software of an AxiDraw or a NextDraw could follow";

pub(super) struct MachineAdvice<'a> {
    pub job: &'a Job<'a>,
    pub machine: &'a Machine,
    pub files: &'a OutputFiles<'a>,
    pub asks_for_arcs: bool,
    pub splits_layers: bool,
    /// The machine that a stored recipe was made for, unless `--machine` is given.
    pub stored_machine: Option<&'a str>,
}

impl MachineAdvice<'_> {
    pub fn warnings(&self) -> Result<Vec<Warning>> {
        let mut warnings = Vec::new();
        let drives_a_machine = self.files.has_machine_code();
        if let Some(stored) = self.stored_machine.filter(|_| drives_a_machine || self.files.has_outline()) {
            warnings.push(format!(
                "the recipe was made for {stored}, but holds none of its commands, so these are for `generic`; \
                 give --machine again"
            ));
        }
        if self.asks_for_arcs && !self.machine.arcs && drives_a_machine {
            warnings.push(format!(
                "--arcs has no effect: `{}` takes no arcs, so curves are written as lines",
                self.machine.name
            ));
        }
        let draw_mm_s = self.machine.timing().speeds.draw_mm_s;
        if draw_mm_s > MAX_PLAUSIBLE_MM_S && drives_a_machine {
            warnings.push(format!(
                "the profile draws at {draw_mm_s} mm a second; if that is a feed per minute, divide `draw_mm_s` by 60"
            ));
        }
        if let Some(plot) = self.plot_written_as("hpgl")? {
            warnings.extend(self.carousel_warning(plot));
        }
        Ok(warnings.into_iter().map(Warning::new).collect())
    }

    pub fn notes(&self) -> Result<Vec<String>> {
        let Self { job, machine, files, .. } = *self;
        let mut notes = Vec::new();
        if files.has_machine_code() && machine.bed.mapping(job.source().page()).is_turned() {
            notes.push(PAGE_IS_TURNED.into());
        }
        let plot = self.plot_written_as(machine.extension())?;
        let is_a_test_sheet = job.source().is_a_test_sheet();
        let is_a_first_plot = files.has_outline() || (plot.is_some() && is_a_test_sheet);
        if is_a_first_plot {
            notes.extend(machine.notes.setup.iter().map(|step| format!("first: {step}")));
        }
        if is_a_test_sheet && machine.dialect != Dialect::Svg && self.plot_written_as("svg")?.is_some() {
            notes.push(NO_PEN_UP_PASS.into());
        }
        if let Some(plot) = plot {
            notes.extend(machine.notes.for_plot(plot.layers.len()));
        }
        Ok(notes)
    }

    /// The plot, if some output writes it in this format.
    fn plot_written_as(&self, format: &str) -> Result<Option<&Plot>> {
        let Self { job, machine, .. } = *self;
        let stills = self.files.targets.iter().filter(|target| target.numbered.is_none());
        let mut outputs = stills.map(|target| Output { job, format: target.format, machine, arcs: false });
        let is_written = outputs.any(|output| output.format.name() == format && output.is_plot());
        is_written.then(|| job.plot()).transpose()
    }

    /// Reports layers numbered past the end of the pen carousel, unless the plot stops to reload it.
    fn carousel_warning(&self, plot: &Plot) -> Option<String> {
        let count = self.machine.carousel?;
        let unannounced: Vec<u32> = if self.splits_layers {
            plot.layer_numbers().map(|layer| stall_of(layer, self.machine)).collect()
        } else {
            let stalls = stalls(plot, self.machine).ok()?;
            stalls.iter().take_while(|stall| !stall.needs_reloading).map(|stall| stall.number).collect()
        };
        let moved = plot.layer_numbers().zip(unannounced).filter(|(layer, stall)| layer != stall);
        let moved: Vec<String> =
            moved.map(|(layer, stall)| format!("layer {layer} is drawn with pen {stall}")).collect();
        (!moved.is_empty())
            .then(|| format!("`{}` holds {count} pens, so {}", self.machine.name, moved.join(", and ")))
    }
}
