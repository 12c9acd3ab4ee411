//! xtc as a build step, through the binary. `integrations/tests` runs its JavaScript in other tools.

#![cfg(test)]

mod config;
mod folders;
mod messages;
mod site;
mod watch;
