//! Writing a sketch, a recipe or a series of frames in any format.

use std::io::Write;
use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError};

use super::format::Format;
use super::listener::{Listener, ListenerProgress, Status};
use super::page::Sketch;
use crate::animation::frames_of;
use crate::error::{Error, Result, Warning};
use crate::export::frame_stream::FrameStream;
use crate::export::{ExportContext, Writer};
use crate::input::json;
use crate::limits::FRAMES;
use crate::machine::public::Machine;
use crate::optimize::{Effort, Optimizer};
use crate::pipeline::{Job, Output, Source};
use crate::plot::Plot;
use crate::progress::Progress;
use crate::recipe::{Recipe, RecipeBuilder, Settings};
use crate::scene::Look;
use crate::services::Services;

/// Options for writing a file. Those left unset have the command line's defaults.
///
/// ```
/// use inkgrove::{Export, Format, Machine, Page, Path, Point, Sketch};
///
/// let mut sketch = Sketch::new(Page::A4);
/// sketch.draw(&Path::circle(Point::new(105.0, 100.0), 40.0));
/// let mut gcode = Vec::new();
/// let warnings = Export::new(Format::Gcode).machine(&Machine::named("grbl-servo")?).write(&sketch, &mut gcode)?;
/// assert!(warnings.is_empty() && String::from_utf8_lossy(&gcode).contains("G1 X"));
/// # Ok::<(), inkgrove::Error>(())
/// ```
pub struct Export<'a> {
    format: Format,
    machine: Machine,
    optimizer: Option<Optimizer>,
    look: Option<Look>,
    width_px: Option<u32>,
    height_px: Option<u32>,
    fps: Option<f64>,
    listener: Option<Box<Listener<'a>>>,
}

impl<'a> Export<'a> {
    /// An export in this format for the `generic` machine.
    pub fn new(format: Format) -> Self {
        Self {
            format,
            machine: Machine::default(),
            optimizer: None,
            look: None,
            width_px: None,
            height_px: None,
            fps: None,
            listener: None,
        }
    }

    /// Sets the machine that strokes are ordered for, and whose commands are written.
    pub fn machine(self, machine: &Machine) -> Self {
        Self { machine: machine.clone(), ..self }
    }

    /// Sets how strokes are joined and ordered.
    pub fn optimizer(self, optimizer: Optimizer) -> Self {
        Self { optimizer: Some(optimizer), ..self }
    }

    /// Chooses between the pen strokes and the full-colour picture. A sketch defaults to the pen strokes.
    pub fn look(self, look: Look) -> Self {
        Self { look: Some(look), ..self }
    }

    /// Sets the width of an image or a video.
    pub fn width_px(self, width: u32) -> Self {
        Self { width_px: Some(width), ..self }
    }

    /// Sets the height of an image or a video. With a width too, the page is centred in exactly that size.
    pub fn height_px(self, height: u32) -> Self {
        Self { height_px: Some(height), ..self }
    }

    /// Sets the frame rate, in frames per second.
    pub fn fps(self, fps: f64) -> Self {
        Self { fps: Some(fps), ..self }
    }

    /// Calls `listener` with the progress, often and from any thread. Returning [`ControlFlow::Break`] stops
    /// the work with [`Error::Cancelled`].
    pub fn on_progress(self, listener: impl Fn(&Status) -> ControlFlow<()> + Sync + 'a) -> Self {
        Self { listener: Some(Box::new(listener)), ..self }
    }

    /// Writes a sketch, and returns the warnings. An animated format shows the pen drawing it.
    pub fn write(&self, sketch: &Sketch, mut to: impl Write) -> Result<Vec<Warning>> {
        self.write_source(sketch.source(self.sketch_settings()?)?, &mut to)
    }

    /// Writes a recipe, with its own animation, as [`Recipe::render`] does.
    pub fn write_recipe(&self, recipe: &Recipe, mut to: impl Write) -> Result<Vec<Warning>> {
        let own = Recipe { settings: self.apply_to(recipe.settings.clone())?, ..recipe.clone() };
        let mut warnings = self.write_source(Source::Recipe(own), &mut to)?;
        warnings.extend(recipe.settings.on_machine(&self.machine.0));
        Ok(warnings)
    }

    /// Writes an animation of `count` frames. `frame` is called with each index from 0, on any thread, and
    /// possibly more than once.
    pub fn write_frames(
        &self,
        count: usize,
        frame: impl Fn(usize) -> Sketch + Sync,
        mut to: impl Write,
    ) -> Result<Vec<Warning>> {
        let Writer::Animation(write) = self.format.writer()?.writer else {
            return Err(Error::option("format", "frames need an animated format, such as GIF"));
        };
        if count == 0 {
            return Err(Error::option("frames", "an animation needs at least one frame"));
        }
        FRAMES.check(count as u64, "write fewer frames")?;
        let mut settings = self.sketch_settings()?;
        // Stroke order is invisible in a frame, so skip the optimiser.
        settings.plot.effort = Effort::None;
        let look = self.look.unwrap_or(Look::Plot);
        let page = frame(0).page();
        let raster = settings.view.raster(page, true)?;
        let warnings = Mutex::new(Vec::new());
        let picture = |index: usize| {
            let job = Job::new(frame(index).source(settings.clone())?, Services::NONE)?;
            let picture = job.picture(look)?.on(page).centered(raster);
            let mut collected = warnings.lock().unwrap_or_else(PoisonError::into_inner);
            collected.extend(job.report(false)?.warnings);
            collected.sort_by_cached_key(ToString::to_string);
            collected.dedup();
            Ok(picture)
        };
        let stream = FrameStream {
            frames: count,
            frame_bytes: 0,
            fps: settings.motion.fps,
            raster,
            one_style: false,
            play: &|| Ok(frames_of((0..count).map(Ok), picture)),
            progress: &self.progress(),
        };
        write(&stream, ExportContext::plain(&self.machine.0), &mut to)?;
        Ok(warnings.into_inner().unwrap_or_else(PoisonError::into_inner))
    }

    /// The optimised strokes that [`Export::write`] would write for a sketch, and the warnings.
    pub fn plot(&self, sketch: &Sketch) -> Result<(Plot, Vec<Warning>)> {
        let progress = self.progress();
        let job = Job::new(sketch.source(self.sketch_settings()?)?, Services::new(&progress))?;
        Ok((job.plot()?.clone(), job.report(false)?.warnings))
    }

    fn progress(&self) -> ListenerProgress<'_> {
        ListenerProgress::new(self.listener.as_deref())
    }

    fn write_source(&self, source: Source, to: &mut dyn Write) -> Result<Vec<Warning>> {
        let progress = self.progress();
        progress.advance(0)?;
        let job = Job::new(source, Services::new(&progress))?.fit_time()?;
        job.warn_of_unused_fills();
        Output { job: &job, format: self.format.writer()?, machine: &self.machine.0, arcs: false }
            .write(to)?;
        Ok(job.report(false)?.warnings)
    }

    fn sketch_settings(&self) -> Result<Settings> {
        let mut settings = RecipeBuilder::for_drawing().settings()?;
        settings.view.look = Some(Look::Plot);
        self.apply_to(settings)
    }

    /// Overrides `settings` with this export's options. A round trip through JSON validates them.
    fn apply_to(&self, mut settings: Settings) -> Result<Settings> {
        settings.fit_to(&self.machine.0);
        let Settings { view, motion, plot, .. } = &mut settings;
        view.look = self.look.or(view.look);
        if self.width_px.or(self.height_px).is_some() {
            view.width = self.width_px;
            view.height = self.height_px;
            view.dpi = None;
        }
        motion.fps = self.fps.unwrap_or(motion.fps);
        self.optimizer.iter().for_each(|optimizer| plot.follow(optimizer));
        *view = json::from_value(json::to_value(view))?;
        *motion = json::from_value(json::to_value(motion))?;
        *plot = json::from_value(json::to_value(plot))?;
        Ok(settings)
    }
}

impl Recipe {
    /// Writes the same file as the command line. `format` is an extension: `svg`, `gcode`, `hpgl`, `json`,
    /// `pdf`, `png`, `gif`, `apng`, `mp4` or `webm`. The last two run `ffmpeg`, through pipes. The strokes
    /// are ordered for `machine`, with a warning if the recipe was made for a different machine.
    pub fn render(&self, format: &str, machine: &Machine, to: impl Write) -> Result<Vec<Warning>> {
        Export::new(Format::from_extension(format)?).machine(machine).write_recipe(self, to)
    }
}
