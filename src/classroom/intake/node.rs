//! A sorted list of files, seen as a tree.

use super::files::{Entry, file_name};
use super::matching::{Ending, ending};

/// A file, or a folder with all that is under it.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub path: &'a str,
    /// Those at its path or under it, in the order of a listing.
    pub entries: &'a [Entry],
}

impl<'a> Node<'a> {
    pub fn of_file(entry: &'a Entry) -> Node<'a> {
        Node { path: &entry.path, entries: std::slice::from_ref(entry) }
    }

    pub fn name(&self) -> &'a str {
        file_name(self.path)
    }

    /// The entry of a node that is a file. Only the root can have none.
    pub fn entry(&self) -> &'a Entry {
        &self.entries[0]
    }

    pub fn is_folder(&self) -> bool {
        self.entries.iter().any(|entry| entry.is_folder() || entry.path != self.path)
    }

    /// Whether it holds files, even if they cannot be listed.
    pub fn is_container(&self) -> bool {
        self.is_folder() || self.entry().is_zip() || self.entry().is_unlisted_folder()
    }

    pub fn is_file_with(&self, wanted: Ending) -> bool {
        !self.is_container() && ending(self.path) == wanted
    }

    /// An entry's path from this node.
    pub fn path_to(&self, entry: &'a Entry) -> &'a str {
        entry.path[self.path.len()..].trim_start_matches('/')
    }

    pub fn children(&self) -> Vec<Node<'a>> {
        let child_path = |entry: &'a Entry| {
            let below = self.path_to(entry);
            let rest = below.find('/').map_or(0, |at| below.len() - at);
            &entry.path[..entry.path.len() - rest]
        };
        let own = self.entries.iter().take_while(|entry| entry.path == self.path).count();
        let mut children: Vec<Node> = Vec::new();
        let mut start = own;
        for (at, entry) in self.entries.iter().enumerate().skip(own) {
            let path = child_path(entry);
            if children.last().is_some_and(|last| last.path == path) {
                children.pop();
            } else {
                start = at;
            }
            children.push(Node { path, entries: &self.entries[start..=at] });
        }
        children
    }
}
