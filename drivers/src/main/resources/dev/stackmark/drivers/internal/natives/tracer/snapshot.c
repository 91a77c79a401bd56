/*
 * Copies of live stacks, for gdb to unwind later. NAME.stack holds the registers, the address of the first byte, and
 * the bytes. NAME.maps is the process's memory map. Threads of one pool share a name, and the deepest keeps it.
 */
#include "tracer.h"

#include <ctype.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

struct pool {
    uint64_t name;
    size_t depth;
    struct pool *next;
};

void snapshot_take(struct thread *thread, const registers *now) {
    const struct stack *stack = &thread->stack;
    /* Reading the red zone on a lower page would make that page look used. */
    address start = higher(stack->limit, higher(now->rsp - RED_ZONE, round_down(now->rsp, PAGE)));
    size_t size = stack->top + WORD - lower(start, stack->top);
    char *bytes = allocate(size);
    if (tracee_read(thread->process, start, bytes, size)) {
        free(thread->snapshot.bytes);
        thread->snapshot = (struct snapshot){*now, start, size, bytes, stack->top - higher(now->rsp, stack->limit), 0};
    } else {
        free(bytes);
    }
}

/* FNV-1a, but for digits. */
static uint64_t hash_into(uint64_t hash, const char *text) {
    for (; *text != '\0'; text++) {
        hash = isdigit((unsigned char)*text) ? hash : (hash ^ (unsigned char)*text) * UINT64_C(0x100000001b3);
    }
    return hash;
}

static struct pool *pool_of(const struct thread *thread) {
    static struct pool *pools;
    uint64_t name = UINT64_C(0xcbf29ce484222325) + 2 * thread->stack.kind + thread->stack.has_default_size;
    name = hash_into(hash_into(name, thread->process->program), thread->name);
    struct pool *pool = pools;
    while (pool != NULL && pool->name != name) {
        pool = pool->next;
    }
    if (pool == NULL) {
        pool = allocate(sizeof *pool);
        *pool = (struct pool){.name = name, .next = pools};
        pools = pool;
    }
    return pool;
}

static FILE *create(uint64_t name, const char *extension) {
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%" PRIx64 ".%s", options.directory, name, extension);
    return fopen(path, "w");
}

static bool save_maps(pid_t tid, uint64_t name) {
    FILE *copy = create(name, "maps");
    if (copy == NULL) {
        return false;
    }
    int maps = tracee_open(tid, "maps", O_RDONLY);
    char chunk[PAGE];
    for (ssize_t count; (count = read(maps, chunk, sizeof chunk)) > 0;) {
        fwrite(chunk, 1, count, copy);
    }
    close(maps);
    return fclose(copy) == 0;
}

static bool save_stack(const struct snapshot *snapshot, uint64_t name) {
    FILE *file = create(name, "stack");
    if (file == NULL) {
        return false;
    }
    fwrite(&snapshot->registers, sizeof snapshot->registers, 1, file);
    fwrite(&snapshot->start, sizeof snapshot->start, 1, file);
    fwrite(snapshot->bytes, 1, snapshot->size, file);
    return fclose(file) == 0;
}

void snapshot_save(struct thread *thread) {
    struct snapshot *snapshot = &thread->snapshot;
    if (snapshot->bytes == NULL) {
        return;
    }
    struct pool *pool = pool_of(thread);
    if (snapshot->depth >= pool->depth && save_maps(thread->tid, pool->name) && save_stack(snapshot, pool->name)) {
        pool->depth = snapshot->depth + 1;
        snapshot->file = pool->name;
    }
}
