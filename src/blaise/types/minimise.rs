//! Finds the equal types of a graph with cycles, as Hopcroft's algorithm finds the equal states of
//! an automaton: it starts from types that look alike, and splits those whose parts differ.

use std::collections::HashMap;

use super::{Type, TypeId};

/// The id of each node, such that equal types share one. Ids count up in order of first appearance.
pub(crate) fn minimise(nodes: &[Type]) -> Vec<TypeId> {
    let mut users = vec![Vec::new(); nodes.len()];
    let mut partition = Partition::default();
    let mut shapes = HashMap::new();
    for (node, ty) in nodes.iter().enumerate() {
        for (position, part) in ty.parts().into_iter().enumerate() {
            users[part.0 as usize].push((position, node));
        }
        let shape = ty.map(|_| TypeId::UNKNOWN);
        let group = *shapes.entry(shape).or_insert_with(|| partition.new_group());
        partition.places.push((group, partition.groups[group].len()));
        partition.groups[group].push(node);
    }

    let mut waiting: Vec<usize> = (0..partition.groups.len()).collect();
    let mut is_waiting = vec![true; waiting.len()];
    while let Some(splitter) = waiting.pop() {
        is_waiting[splitter] = false;
        let members = partition.groups[splitter].iter();
        let mut edges: Vec<_> = members.flat_map(|&node| &users[node]).copied().collect();
        edges.sort_unstable();
        for edges in edges.chunk_by(|a, b| a.0 == b.0) {
            let mut marked: Vec<_> =
                edges.iter().map(|&(_, node)| (partition.places[node].0, node)).collect();
            marked.sort_unstable();
            for marked in marked.chunk_by(|a, b| a.0 == b.0) {
                let old = marked[0].0;
                if marked.len() == partition.groups[old].len() {
                    continue;
                }
                let new = partition.new_group();
                is_waiting.push(false);
                for &(_, node) in marked {
                    partition.transfer(node, new);
                }
                let new_is_smaller = marked.len() <= partition.groups[old].len();
                let next = if is_waiting[old] || new_is_smaller { new } else { old };
                is_waiting[next] = true;
                waiting.push(next);
            }
        }
    }

    let mut ids = HashMap::new();
    let id_of = |&(group, _): &(usize, usize)| {
        let next = TypeId(ids.len() as u32);
        *ids.entry(group).or_insert(next)
    };
    partition.places.iter().map(id_of).collect()
}

#[derive(Default)]
struct Partition {
    groups: Vec<Vec<usize>>,
    /// Each node's group, and its position there.
    places: Vec<(usize, usize)>,
}

impl Partition {
    fn new_group(&mut self) -> usize {
        self.groups.push(Vec::new());
        self.groups.len() - 1
    }

    fn transfer(&mut self, node: usize, to: usize) {
        let (from, position) = self.places[node];
        self.groups[from].swap_remove(position);
        if let Some(&moved) = self.groups[from].get(position) {
            self.places[moved].1 = position;
        }
        self.places[node] = (to, self.groups[to].len());
        self.groups[to].push(node);
    }
}
