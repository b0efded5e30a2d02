//! The turtle's walk as a tree of nodes, which is all that posing and dressing need of a word.

use std::collections::BTreeSet;

use super::super::grammar::{Action, Gait};
use super::super::habit::Habit;
use super::super::space::Space;
use super::super::turtle::{Turtle, tone_scale};
use super::super::word::{Token, Word};
use crate::error::Result;
use crate::limits::Limit;
use crate::progress::Progress;

pub(crate) const STEPS: Limit =
    Limit::new(300_000, "steps in a figure that has widths, cells, leaves or movement");

/// The end of one step. Node 0 is the root, and a parent comes before its children.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Node {
    pub parent: usize,
    pub at: Space,
    pub left: Space,
    pub drawn: bool,
    pub length: f64,
    pub width: f64,
    pub tone: f64,
    pub born: u32,
    pub identity: u64,
    /// How far along the branches it lies, from 0 at the root to 1 at the furthest tip.
    pub depth: f64,
    /// The length of all the wood that its step carries, its own included.
    pub load: f64,
    /// The child that carries the most, or 0 at a tip.
    pub leader: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub corners: Vec<usize>,
    pub tone: f64,
    pub identity: u64,
}

/// Scaled so that its longer side on the page is 1, with its root at the origin.
#[derive(Clone, Debug)]
pub(crate) struct Skeleton {
    pub nodes: Vec<Node>,
    /// Runs of drawn steps that follow their leaders. Each starts with the node that it springs from.
    pub axes: Vec<Vec<usize>>,
    pub cells: Vec<Cell>,
    pub upright: Space,
    pub habit: Habit,
    /// The greatest width.
    pub trunk: f64,
    /// Whether the grammar sets tones of its own.
    pub toned: bool,
    pub seed: u64,
}

impl Skeleton {
    pub fn new(word: &Word, progress: &dyn Progress) -> Result<Self> {
        let (habit, tropism) = (word.grammar.habit, word.grammar.bearing.tropism);
        let mut skeleton = Self::walk(word, &[], progress)?;
        skeleton.weigh(word);
        if tropism != 0.0 {
            // Tropism needs the widths, which may not be known until the whole plant is.
            let reference =
                habit.reference_width.filter(|_| word.grammar.has_widths()).unwrap_or(skeleton.trunk);
            let thinness = |node: &Node| 1.0 - (node.width / reference).min(1.0);
            let sags: Vec<f64> = skeleton.nodes.iter().map(|node| tropism * thinness(node)).collect();
            skeleton = Self::walk(word, &sags, progress)?;
            skeleton.weigh(word);
        }
        skeleton.normalize(word);
        skeleton.axes = skeleton.find_axes();
        Ok(skeleton)
    }

    fn walk(word: &Word, sags: &[f64], progress: &dyn Progress) -> Result<Self> {
        let mut turtle = Turtle::new(word.grammar.bearing);
        let (mut nodes, mut cells, mut open) = (vec![Node::default()], Vec::new(), Vec::<Cell>::new());
        let mut read = |token: Token, action, values: &[f64]| {
            let parent = turtle.now.node;
            turtle.obey(token, action, values);
            let now = turtle.now;
            match (action, open.last_mut()) {
                (Action::Step(Gait { draws, corners, .. }), cell) => {
                    turtle.check()?;
                    turtle.now.node = nodes.len();
                    turtle.sag(sags.get(nodes.len()).copied().unwrap_or(0.0));
                    if let Some(cell) = cell.filter(|_| corners) {
                        cell.corners.extend((cell.corners.is_empty()).then_some(parent));
                        cell.corners.push(nodes.len());
                    }
                    let (Token { born, identity, .. }, length) =
                        (token, (now.at - nodes[parent].at).length());
                    let (at, left, width, tone, depth) =
                        (now.at, now.left, now.width, now.tone, nodes[parent].depth + length);
                    nodes.push(Node {
                        parent,
                        at,
                        left,
                        drawn: draws,
                        length,
                        width,
                        tone,
                        born,
                        identity,
                        depth,
                        load: 0.0,
                        leader: 0,
                    });
                }
                (Action::OpenCell, _) => {
                    STEPS.check(open.len() as u64, "use fewer --iterations")?;
                    open.push(Cell { corners: Vec::new(), tone: now.tone, identity: token.identity });
                }
                (Action::Corner, Some(cell)) => cell.corners.push(now.node),
                (Action::CloseCell, _) => cells.extend(open.pop().filter(|cell| cell.corners.len() > 2)),
                _ => {}
            }
            Ok(())
        };
        word.read(&mut read, progress)?;
        let (upright, habit) = (turtle.upright, word.grammar.habit);
        Ok(Self { nodes, axes: Vec::new(), cells, upright, habit, trunk: 1.0, toned: false, seed: word.seed })
    }

    /// Finds the loads and leaders, and from them the widths unless the grammar gave its own.
    fn weigh(&mut self, word: &Word) {
        if let Some(clearance) = self.habit.clearance {
            self.prune(clearance);
        }
        if let Some(breadth) = self.habit.dome {
            self.round(breadth);
        }
        let nodes = &mut self.nodes;
        for i in (1..nodes.len()).rev() {
            let Node { parent, drawn, length, .. } = nodes[i];
            nodes[i].load += if drawn { length } else { 0.0 };
            let leader = nodes[parent].leader;
            if drawn && (leader == 0 || nodes[i].load >= nodes[leader].load) {
                nodes[parent].leader = i;
            }
            nodes[parent].load += nodes[i].load;
        }
        if !word.grammar.has_widths() {
            nodes.iter_mut().for_each(|node| node.width = libm::pow(node.load, self.habit.taper));
        }
        let drawn = nodes.iter().filter(|node| node.drawn);
        self.trunk = drawn.map(|node| node.width).fold(f64::MIN_POSITIVE, f64::max);
    }

    fn normalize(&mut self, word: &Word) {
        let range = |of: fn(&Node) -> f64| {
            self.nodes.iter().map(of).fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)))
        };
        let (across, up, depth) =
            (range(|node| node.at.x), range(|node| node.at.y), range(|node| node.depth).1);
        let scale = 1.0 / (across.1 - across.0).max(up.1 - up.0).max(depth * 1e-9).max(1e-100);
        let tones = self
            .nodes
            .iter()
            .filter(|node| node.drawn)
            .map(|node| node.tone)
            .chain(self.cells.iter().map(|cell| cell.tone));
        let tones = tones.fold((f64::MAX, f64::MIN), |(low, high), x| (low.min(x), high.max(x)));
        self.toned = tones.0 < tones.1 || tones.0 > 0.0 && tones.0 <= 1.0;
        let measured = word.grammar.symbols.iter().any(|symbol| {
            symbol.arity > usize::from(symbol.action != Action::Width)
                && (symbol.action.draws() || symbol.action == Action::Width)
        });
        let trunk = self.habit.trunk.unwrap_or(if measured { (self.trunk * scale).min(0.5) } else { 0.012 });
        for node in &mut self.nodes {
            (node.at, node.length, node.load) = (node.at * scale, node.length * scale, node.load * scale);
            (node.width, node.depth) = (node.width / self.trunk * trunk, node.depth / depth.max(1e-100));
            node.tone = tone_scale(node.tone, tones);
        }
        self.cells.iter_mut().for_each(|cell| cell.tone = tone_scale(cell.tone, tones));
        self.trunk = trunk;
    }

    fn find_axes(&self) -> Vec<Vec<usize>> {
        let nodes = &self.nodes;
        let starts = (1..nodes.len()).filter(|&i| {
            let parent = &nodes[nodes[i].parent];
            nodes[i].drawn && !(parent.drawn && parent.leader == i)
        });
        let axis = |start: usize| {
            let leaders =
                std::iter::successors(Some(start), |&i| Some(nodes[i].leader).filter(|&next| next != 0));
            [nodes[start].parent].into_iter().chain(leaders).collect()
        };
        starts.map(axis).collect()
    }

    /// Whether it branches like a plant, where a tiling would keep coming back to the same points.
    pub fn is_plant(&self) -> bool {
        let spot = |node: &Node| [node.at.x, node.at.y, node.at.z].map(|x| (x * 1e7).round() as i64);
        let drawn = || self.nodes.iter().filter(|node| node.drawn);
        let edge = |node: &Node| {
            let (from, to) = (spot(&self.nodes[node.parent]), spot(node));
            (from.min(to), from.max(to))
        };
        let (edges, ends): (BTreeSet<_>, BTreeSet<_>) =
            (drawn().map(edge).collect(), drawn().map(spot).collect());
        let is_whole = self.axes.iter().all(|axis| axis[0] == 0 || self.nodes[axis[0]].drawn);
        self.axes.len() > 1 && is_whole && edges.len() * 10 <= ends.len() * 12
    }

    /// The most pieces that each step may be cut into, if all of them together are to stay within `budget`.
    pub fn ration(&self, budget: f64) -> f64 {
        (budget / self.nodes.len() as f64).floor().clamp(1.0, 200.0)
    }

    /// How far a point stands in front of the root, along the ground.
    pub fn nearness(&self, at: Space) -> f64 {
        at.z - self.upright.z * at.dot(self.upright)
    }
}
