//! `Sketch`, which is exported as a composed page with one part for each pen and for each added item.

use super::text::Text;
use super::tone::ToneField;
use crate::error::{Error, Result, Warning};
use crate::geometry::{FillRule, Path, Point};
use crate::import::ImportOptions;
use crate::input::xml;
use crate::layout::public::Layout;
use crate::layout::{
    CaptionOptions, DrawingOrigin, Footprint, LayoutInput, LayoutPlan, PartSlot, Place, TargetPage,
};
use crate::pipeline::{Drawing, ImportSizing, Source};
use crate::recipe::{Recipe, Settings};
use crate::scene::{CURVE_TOLERANCE_MM, Color, Ink, Mark, Page, Pen, Scene, Technique, Width};
use crate::style::{Style, public};

/// A page to draw on, in millimetres with y down. An [`Export`](crate::Export) writes it in any format.
///
/// Each pen has a layer, and layers are plotted in the order in which their pens were first selected. Drawing
/// never fails: an invalid pen or layout is reported when the sketch is written.
#[derive(Clone, Debug)]
pub struct Sketch {
    page: Page,
    paper: Color,
    layers: Vec<PenLayer>,
    /// The index of the layer that is being drawn on.
    current: Option<usize>,
    /// The content under the layers, in paint order.
    items: Vec<SketchItem>,
    warnings: Vec<Warning>,
}

/// A pen, with the lines and fills that it has drawn.
#[derive(Clone, Debug)]
struct PenLayer {
    pen: Pen,
    marks: Vec<Mark>,
}

#[derive(Clone, Debug)]
enum SketchItem {
    Shading { field: ToneField, technique: Technique, pen: Pen },
    Svg(Vec<u8>, Layout),
    Recipe(Box<Recipe>, Layout),
    Scene(Box<Scene>, Box<Style>, Layout),
}

impl Sketch {
    /// A white page. The initial pen is black and 0.3 mm wide.
    pub fn new(page: Page) -> Self {
        Self {
            page,
            paper: Color::WHITE,
            layers: Vec::new(),
            current: None,
            items: Vec::new(),
            warnings: Vec::new(),
        }
    }

    /// The page size.
    pub fn page(&self) -> Page {
        self.page
    }

    /// Sets the colour of the paper.
    pub fn paper(&mut self, color: Color) -> &mut Self {
        self.paper = color;
        self
    }

    /// Selects the pen for the drawing calls that follow.
    pub fn pen(&mut self, pen: &Pen) -> &mut Self {
        let existing = self.layers.iter().position(|layer| layer.pen == *pen);
        self.current = Some(existing.unwrap_or(self.layers.len()));
        if existing.is_none() {
            self.layers.push(PenLayer { pen: pen.clone(), marks: Vec::new() });
        }
        self
    }

    fn layer(&mut self) -> &mut PenLayer {
        match self.current {
            Some(current) => &mut self.layers[current],
            None => self.pen(&Pen::new("black", Color::BLACK)).layer(),
        }
    }

    /// Draws the lines of a path.
    pub fn draw(&mut self, path: &Path) -> &mut Self {
        let line = |points| Mark::line(points, Width::Pen, Ink::new("line", 0.0));
        self.layer().marks.extend(path.polylines(CURVE_TOLERANCE_MM).into_iter().map(line));
        self
    }

    /// Outlines a shape, and hatches it so that ink covers the fraction `tone`. Nested shapes are holes.
    pub fn fill(&mut self, shape: &Path, tone: f64) -> &mut Self {
        let ink = Ink::new("fill", tone.clamp(0.0, 1.0) as f32);
        self.layer().marks.push(Mark::cell(shape.rings(CURVE_TOLERANCE_MM), FillRule::EvenOdd, ink));
        self
    }

    /// Shades a shape as a photograph would be. `tone` gives the ink at each point, from 0 for none to 1 for solid.
    pub fn shade(
        &mut self,
        shape: &Path,
        technique: Technique,
        tone: impl Fn(Point) -> f64 + Sync,
    ) -> &mut Self {
        let pen = self.layer().pen.clone();
        let field = ToneField::new(shape, self.page, pen.width_mm, tone);
        self.items.extend(field.map(|field| SketchItem::Shading { field, technique, pen }));
        self
    }

    /// Draws text. Characters missing from the font are reported in a warning when the sketch is written.
    pub fn text(&mut self, text: &Text) -> &mut Self {
        self.warnings.extend(text.lettering().warning());
        self.draw(&text.path())
    }

    /// Adds an SVG or SVGZ file, with its own pens. Similar pens share a layer.
    pub fn add_svg(&mut self, file: &[u8], layout: Layout) -> &mut Self {
        self.items.push(SketchItem::Svg(file.to_vec(), layout));
        self
    }

    /// Adds a generator's piece, a photograph or a composed page, in its own style.
    pub fn add_recipe(&mut self, recipe: &Recipe, layout: Layout) -> &mut Self {
        self.items.push(SketchItem::Recipe(recipe.clone().into(), layout));
        self
    }

    /// Adds a scene, with `style` colouring its roles. A scene imported from an SVG keeps its own pens.
    pub fn add_scene(&mut self, scene: Scene, style: &public::Style, layout: Layout) -> &mut Self {
        self.items.push(SketchItem::Scene(scene.into(), style.0.clone().into(), layout));
        self
    }

    /// Converts the sketch to a pipeline source, adding its page and pens to `settings`.
    pub(super) fn source(&self, mut settings: Settings) -> Result<Source> {
        settings.page = settings.page.with_page(self.page).without_margin();
        settings.style.paper = self.paper;
        settings.style.pens = self.layers.iter().map(|layer| layer.pen.clone()).collect();
        // With any other technique the layers would be sorted from pale to dark.
        settings.plot.technique = Some(Technique::Outline);
        let blank = Scene { paper: Some(self.paper), ..Scene::new(self.page) };
        let whole = Drawing { warnings: self.warnings.clone(), ..Drawing::of(blank, settings.clone()) };
        settings.plot.technique = None;
        let mut parts = Vec::new();
        for item in &self.items {
            parts.push(self.part(item, &settings)?);
        }
        for PenLayer { pen, marks } in &self.layers {
            let scene = Scene::of(self.page, marks.clone());
            parts.push((Source::Drawing(self.with_pen(scene, pen, Technique::Outline, &settings)?), None));
        }
        Ok(Source::Drawing(Drawing { parts, ..whole }))
    }

    fn with_pen(&self, scene: Scene, pen: &Pen, technique: Technique, whole: &Settings) -> Result<Drawing> {
        let mut own = Settings { style: Style::of_pen(pen, self.paper)?, ..whole.clone() };
        own.plot.technique = Some(technique);
        let scene = Scene { paper: Some(self.paper), ..scene };
        Ok(Drawing { has_the_pages_pens: true, ..Drawing::of(scene, whole.for_part(own)) })
    }

    fn part(&self, item: &SketchItem, whole: &Settings) -> Result<(Source, Option<PartSlot>)> {
        let laid_out = |own: Settings, layout: &Layout| -> Result<(Settings, Option<PartSlot>)> {
            let mut settings = whole.for_part(own);
            settings.layout = layout.over(&settings.layout)?;
            let slot = layout.slot_area()?.map(|area| PartSlot::new(area, &mut settings.layout));
            Ok((settings, slot))
        };
        match item {
            SketchItem::Shading { field, technique, pen } => {
                let scene = Scene { image: Some(field.image(self.paper)), ..Scene::new(self.page) };
                let mut drawing = self.with_pen(scene, pen, *technique, whole)?;
                drawing.plan.places = vec![Place::default().within(field.rings.clone())];
                Ok((Source::Drawing(drawing), None))
            }
            SketchItem::Svg(file, layout) => {
                let (settings, slot) = laid_out(whole.clone(), layout)?;
                let sizing = ImportSizing::AsAPart(slot.as_ref().map_or(self.page.rect(), |slot| slot.area));
                let svg = xml::text(file)?;
                let drawing =
                    Drawing::read(svg.as_bytes(), ImportOptions::default(), settings, sizing, None)?;
                Ok((Source::Drawing(drawing), slot))
            }
            SketchItem::Recipe(recipe, layout) => {
                if recipe.settings.is_a_sheet() {
                    let message = "a recipe that is a sweep or a sheet cannot be part of a sketch";
                    return Err(Error::input(message));
                }
                let (settings, slot) = laid_out(recipe.settings.clone(), layout)?;
                Ok((Source::Recipe(Recipe { settings, ..Recipe::clone(recipe) }), slot))
            }
            SketchItem::Scene(scene, style, layout) => {
                let mut own = Settings { style: Style::clone(style), ..whole.clone() };
                own.plot.technique = Some(scene.technique);
                let (settings, slot) = laid_out(own, layout)?;
                let target =
                    TargetPage { page: scene.page, area: scene.page.rect(), origin: DrawingOrigin::OwnPage };
                let input = LayoutInput { page: scene.page, ink: &|| Ok(Footprint::of(scene)) };
                let plan = LayoutPlan::new(&settings.layout, &CaptionOptions::default(), target, input)?;
                Ok((Source::Drawing(Drawing { plan, ..Drawing::of(Scene::clone(scene), settings) }), slot))
            }
        }
    }
}
