/*
 * Stackmark's hooks for code that is compiled with -finstrument-functions. "stackmark record" preloads them; a static
 * or musl program is linked with this file instead. They do nothing unless STACKMARK_FRAMES names a directory.
 *
 * A function's mark is its stack pointer once its frame is made, and its bytes are the distance from its caller's mark.
 * The log is a mapped file, so that it survives an overflow or kill -9, and forked children share it.
 */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#define UNRECORDED __attribute__((no_instrument_function))

/* RawFrameLog.java has these sizes too. */
enum { MOST_MODULES = 256, PATH_SIZE = 4096, MOST_EDGES = 1 << 19, MOST_CALLS = 1 << 21 };
enum { SLOTS = 2 * MOST_EDGES, LOOK_BACK = 16, PATIENCE = 100000 };

struct module {
    uint64_t start, end, bias;
    char path[PATH_SIZE];
};

struct edge {
    uint64_t function, caller, bytes;
};

struct log {
    uint32_t module_count, edge_count, deepest_count, has_lost_calls;
    uint64_t deepest_bytes;
    uint32_t deepest_version, lock;
    struct module modules[MOST_MODULES];
    struct edge edges[MOST_EDGES];
    uint32_t deepest[MOST_CALLS]; /* Indices of edges, outermost first. */
    uint32_t slots[SLOTS];        /* A hash table of those indices, each plus 1. */
};

struct call {
    uintptr_t function, site, mark;
    uint32_t edge;
};

static struct log *frame_log;
static pthread_key_t calls_key;

static __thread __attribute__((tls_model("initial-exec"))) struct {
    struct call *calls;
    uint32_t depth;
    uint32_t saved_depth, saved_version; /* How many of its calls the log's deepest stack has already. */
    bool is_busy;                        /* A signal handler or an instrumented malloc may come back in. */
} self;

UNRECORDED static void free_calls(void *calls) {
    self.calls = NULL;
    self.depth = self.saved_depth = 0;
    munmap(calls, MOST_CALLS * sizeof(struct call));
}

UNRECORDED static void open_log(void) {
    static char path[PATH_SIZE];
    const char *directory = getenv("STACKMARK_FRAMES");
    if (directory == NULL) {
        return;
    }
    snprintf(path, sizeof path, "%s/framesXXXXXX", directory);
    int file = mkostemp(path, O_CLOEXEC);
    if (ftruncate(file, sizeof *frame_log) == 0 && pthread_key_create(&calls_key, free_calls) == 0) {
        void *mapped = mmap(NULL, sizeof *frame_log, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
        frame_log = mapped == MAP_FAILED ? NULL : mapped;
    }
    close(file);
}

UNRECORDED static bool start_thread(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, open_log);
    if (frame_log == NULL) {
        return false;
    }
    void *calls = mmap(NULL, MOST_CALLS * sizeof(struct call), PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (calls == MAP_FAILED) {
        frame_log->has_lost_calls = true;
        return false;
    }
    self.calls = calls;
    pthread_setspecific(calls_key, calls);
    return true;
}

/* The holder may be a process that has since been killed, so the wait has an end. */
UNRECORDED static void lock(void) {
    for (int tries = 0; __atomic_exchange_n(&frame_log->lock, 1, __ATOMIC_ACQUIRE) && tries < PATIENCE; tries++) {
        usleep(10);
    }
}

UNRECORDED static void unlock(void) {
    __atomic_store_n(&frame_log->lock, 0, __ATOMIC_RELEASE);
}

UNRECORDED static int add_module_if_it_has(struct dl_phdr_info *file, size_t size, void *function) {
    (void)size;
    for (const ElfW(Phdr) *segment = file->dlpi_phdr; segment < file->dlpi_phdr + file->dlpi_phnum; segment++) {
        uintptr_t start = file->dlpi_addr + segment->p_vaddr;
        if (segment->p_type == PT_LOAD && (uintptr_t)function - start < segment->p_memsz) {
            uint32_t index = __atomic_fetch_add(&frame_log->module_count, 1, __ATOMIC_RELAXED);
            if (index < MOST_MODULES) {
                struct module *module = &frame_log->modules[index];
                bool is_program = file->dlpi_name == NULL || file->dlpi_name[0] == '\0';
                module->bias = file->dlpi_addr;
                module->start = start;
                module->end = realpath(is_program ? "/proc/self/exe" : file->dlpi_name, module->path) != NULL
                                  ? start + segment->p_memsz
                                  : start;
            }
            return true;
        }
    }
    return false;
}

UNRECORDED static void note_module_of(uintptr_t function) {
    for (uint32_t i = 0; i < frame_log->module_count && i < MOST_MODULES; i++) {
        if (frame_log->modules[i].start <= function && function < frame_log->modules[i].end) {
            return;
        }
    }
    dl_iterate_phdr(add_module_if_it_has, (void *)function);
}

/* The slot that has the edge, or else the empty one where it belongs. */
UNRECORDED static uint32_t *slot_of(struct edge edge, uint32_t *content) {
    uint64_t hash = (edge.function * 31 + edge.caller + (edge.bytes << 20)) * UINT64_C(0x9E3779B97F4A7C15);
    for (uint32_t slot = (hash >> 32) % SLOTS;; slot = (slot + 1) % SLOTS) {
        *content = __atomic_load_n(&frame_log->slots[slot], __ATOMIC_ACQUIRE);
        const struct edge *known = &frame_log->edges[*content == 0 ? 0 : *content - 1];
        if (*content == 0 ||
            (known->function == edge.function && known->caller == edge.caller && known->bytes == edge.bytes)) {
            return &frame_log->slots[slot];
        }
    }
}

/* Returns the edge's index plus 1, or 0 if the log is full. */
UNRECORDED static uint32_t add_edge(struct edge edge) {
    uint32_t content;
    slot_of(edge, &content);
    if (content == 0) {
        note_module_of(edge.function);
        lock();
        uint32_t *slot = slot_of(edge, &content);
        if (content == 0 && frame_log->edge_count < MOST_EDGES) {
            frame_log->edges[frame_log->edge_count] = edge;
            content = ++frame_log->edge_count;
            __atomic_store_n(slot, content, __ATOMIC_RELEASE);
        }
        unlock();
    }
    return content;
}

/* Copies only the calls that are new since this thread last set the record. */
UNRECORDED static void save_deepest(uint64_t bytes) {
    lock();
    if (bytes > frame_log->deepest_bytes || frame_log->deepest_count == 0) {
        for (uint32_t i = self.saved_version == frame_log->deepest_version ? self.saved_depth : 0; i < self.depth;
             i++) {
            frame_log->deepest[i] = self.calls[i].edge;
        }
        frame_log->deepest_count = self.saved_depth = self.depth;
        frame_log->deepest_bytes = bytes;
        self.saved_version = ++frame_log->deepest_version;
    }
    unlock();
}

UNRECORDED static void pop_to(uint32_t depth) {
    self.depth = depth;
    self.saved_depth = depth < self.saved_depth ? depth : self.saved_depth;
}

/* longjmp leaves functions without a word. */
UNRECORDED static void pop_calls_below(uintptr_t mark) {
    while (self.depth > 0 && self.calls[self.depth - 1].mark < mark) {
        pop_to(self.depth - 1);
    }
}

/* Some that longjmp left may lie within the new frame. On x86, the true caller has the return address at its mark. */
UNRECORDED static void pop_to_caller(uintptr_t site, uintptr_t mark) {
    pop_calls_below(mark);
    for (uint32_t depth = self.depth; depth > 0 && self.depth - depth < LOOK_BACK; depth--) {
        const struct call *call = &self.calls[depth - 1];
        bool is_inlined_into_it = call->mark == mark && call->site == site;
        if (is_inlined_into_it || (call->mark > mark && ((const uintptr_t *)call->mark)[-1] == site)) {
            pop_to(depth);
            return;
        }
    }
}

UNRECORDED static void enter(uintptr_t function, uintptr_t site, uintptr_t mark) {
    pop_to_caller(site, mark);
    const struct call *caller = self.depth > 0 ? &self.calls[self.depth - 1] : NULL;
    uint32_t edge = add_edge((struct edge){function, caller ? caller->function : 0, caller ? caller->mark - mark : 0});
    if (edge == 0 || self.depth == MOST_CALLS) {
        frame_log->has_lost_calls = true;
        return;
    }
    self.calls[self.depth++] = (struct call){function, site, mark, edge - 1};
    if (self.calls[0].mark - mark > frame_log->deepest_bytes || frame_log->deepest_count == 0) {
        save_deepest(self.calls[0].mark - mark);
    }
}

/* The stack pointer of the function that called a hook. */
#define CALLERS_MARK() ((uintptr_t)__builtin_dwarf_cfa())

UNRECORDED void __cyg_profile_func_enter(void *function, void *site) {
    if (!self.is_busy) {
        self.is_busy = true;
        int programs_errno = errno;
        if (self.calls != NULL || start_thread()) {
            enter((uintptr_t)function, (uintptr_t)site, CALLERS_MARK());
        }
        errno = programs_errno;
        self.is_busy = false;
    }
}

UNRECORDED void __cyg_profile_func_exit(void *function, void *site) {
    if (self.is_busy) {
        return;
    }
    pop_calls_below(CALLERS_MARK());
    if (__builtin_return_address(0) == site) { /* A tail call, so the function's own mark was below too. */
        return;
    }
    for (uint32_t depth = self.depth; depth > 0 && self.depth - depth < LOOK_BACK; depth--) {
        if (self.calls[depth - 1].function == (uintptr_t)function) {
            pop_to(depth - 1);
            return;
        }
    }
}
