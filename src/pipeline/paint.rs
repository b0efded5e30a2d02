//! The paint stage: colours every part with its style, and pastes it into one picture.

use super::composition::Composition;
use super::part::Part;
use crate::layout::Place;
use crate::picture::Picture;
use crate::scene::{self, Mark};

pub(super) fn paint(Composition { page, paper, parts }: Composition) -> Picture {
    let mut picture = Picture::blank(page, paper);
    parts.into_iter().for_each(|part| paint_part(part, &mut picture));
    picture
}

fn paint_part(part: Part, picture: &mut Picture) {
    let mut scene = part.scene.into_owned();
    if let Some((sheet, color)) = part.backing {
        picture.back(sheet, color);
    }
    let Some(place) = part.place else {
        let items = Picture::of_scene(scene, &part.style).items;
        return if picture.items.is_empty() { picture.items = items } else { picture.items.extend(items) };
    };
    // An import's background is the paper, which stays where it is.
    scene.marks.retain(|mark| mark.imported().is_none_or(|own| own.part != scene::ImportedKind::Background));
    let mut clip = Place::default();
    let is_inside = |mark: &Mark| mark.shape.points().all(|&point| scene.visible().contains(point));
    if !scene.pens.is_empty() && !scene.marks.iter().all(is_inside) {
        clip = clip.within(vec![scene.visible().corners().to_vec()]);
    }
    picture.paste(Picture::of_scene(scene, &part.style), &clip.then(&place));
}
