//! The command's allocator, in place of glibc's. A program that uses the library keeps its own.
//!
//! mdBook copies the table of contents for every page, in small blocks, and glibc serves those ever
//! more slowly as a book grows. mimalloc does not slow down. But it grows a large block by copying,
//! and holds on to address space, so that by itself it would not fit a run into 1 GiB.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::Once;

use mimalloc::MiMalloc;

/// Takes small blocks from mimalloc, and large ones from the system.
struct BySize;

#[global_allocator]
static ALLOCATOR: BySize = BySize;

const LARGE_BYTES: usize = 128 << 10;

/// `mi_option_arena_reserve` in mimalloc.h, for which the bindings have no name.
const ARENA_RESERVE: libmimalloc_sys::mi_option_t = 23;

fn is_small(layout: Layout) -> bool {
    layout.size() < LARGE_BYTES
}

/// mimalloc. The first use, which precedes any second thread, sets both allocators to spare address space.
fn small() -> MiMalloc {
    static CONFIGURE: Once = Once::new();
    // SAFETY: no other thread is in mimalloc until this is done.
    CONFIGURE.call_once(|| unsafe {
        // With nothing reserved ahead, mimalloc gives back each segment that falls empty.
        libmimalloc_sys::mi_option_set(ARENA_RESERVE, 0);
        // glibc would set aside 64 MiB for each thread.
        libc::mallopt(libc::M_ARENA_MAX, 1);
    });
    MiMalloc
}

// SAFETY: a block always comes back with the layout that it was asked for with, so it goes to the
// allocator that made it. Both get the caller's guarantees unchanged.
unsafe impl GlobalAlloc for BySize {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        unsafe { if is_small(layout) { small().alloc(layout) } else { System.alloc(layout) } }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        match is_small(layout) {
            true => unsafe { small().alloc_zeroed(layout) },
            false => unsafe { System.alloc_zeroed(layout) },
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match is_small(layout) {
            true => unsafe { MiMalloc.dealloc(block, layout) },
            false => unsafe { System.dealloc(block, layout) },
        }
    }

    unsafe fn realloc(&self, block: *mut u8, old: Layout, size: usize) -> *mut u8 {
        let new = unsafe { Layout::from_size_align_unchecked(size, old.align()) };
        match (is_small(old), is_small(new)) {
            (true, true) => unsafe { MiMalloc.realloc(block, old, size) },
            (false, false) => unsafe { System.realloc(block, old, size) },
            _ => unsafe {
                let moved = self.alloc(new);
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, size.min(old.size()));
                    self.dealloc(block, old);
                }
                moved
            },
        }
    }
}
