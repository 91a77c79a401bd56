/*
 * Where a thread's stack lies, found before the thread's first instruction. That is also when it can be narrowed: a
 * thread whose stack pointer starts near its guard overflows for real, whatever size the program asked for.
 */
#include "tracer.h"

#include <elf.h>
#include <stdlib.h>
#include <sys/ptrace.h>
#include <sys/resource.h>

enum {
    KIB = 1024,
    MIB = 1024 * KIB,
    UNLIMITED_STACK = 1024 * MIB,
    UNLIMITED_GLIBC_DEFAULT = 2 * MIB,
    MUSL_DEFAULT = 128 * KIB,
    LARGEST_MUSL_DEFAULT = 8 * MIB,
    RANDOM_GAP = 8 * KIB,   /* The most that the kernel leaves free below the environment. */
    CLONE_ARGUMENTS = 64,   /* Covers what a C library leaves on a new stack for its thread to pop. */
    DESCRIPTOR_SIZE = 2048, /* Covers the part of struct pthread that describes the stack. */
    LARGEST_SIGNAL_FRAME = 16 * KIB,
    FARTHEST_PROBE = 64 * KIB,
};

/* Moves the stack pointer down, with the bytes above it that the thread is about to read. */
static bool move_top(struct thread *thread, registers *start, address top, const void *bytes, size_t size) {
    registers moved = *start;
    moved.rsp = top;
    if (!tracee_write(thread->process, top, bytes, size) || ptrace(PTRACE_SETREGS, thread->tid, 0, &moved) != 0) {
        return false;
    }
    *start = moved;
    thread->stack.top = top;
    return true;
}

/* Keeps the stack pointer's alignment, so that frames keep their sizes. */
static void narrow(struct thread *thread, registers *start, const void *bytes, size_t size) {
    struct stack *stack = &thread->stack;
    if (options.room >= 0 && stack->has_guard) {
        address spare = stack->top - lower(stack->top, stack->limit + options.room);
        move_top(thread, start, stack->top - round_down(spare, ALIGNMENT), bytes, size);
    }
}

static size_t stack_limit(pid_t pid) {
    struct rlimit limit = {.rlim_cur = RLIM_INFINITY};
    prlimit(pid, RLIMIT_STACK, NULL, &limit);
    return limit.rlim_cur;
}

/* A program may change its own limit. */
void bounds_refresh(struct thread *thread) {
    struct stack *stack = &thread->stack;
    if (stack->kind == MAIN_STACK) {
        size_t size = stack_limit(thread->process->pid);
        stack->limit = stack->end - (size >= stack->end ? UNLIMITED_STACK : round_down(size, PAGE));
    }
}

/* musl takes the default size of threads from a program header, which -Wl,-z,stack-size sets. */
static void set_musl_default(struct thread *thread, address headers, size_t count) {
    struct process *process = thread->process;
    process->musl_default = process->musl_linked_default = MUSL_DEFAULT;
    Elf64_Phdr header;
    for (address at = headers; count-- > 0 && tracee_read(process, at, &header, sizeof header); at += sizeof header) {
        if (header.p_type == PT_GNU_STACK) {
            size_t size = header.p_memsz;
            process->musl_linked_default = higher(MUSL_DEFAULT, lower(size, LARGEST_MUSL_DEFAULT));
            if (options.stack >= 0 &&
                ptrace(PTRACE_POKEDATA, thread->tid, at + offsetof(Elf64_Phdr, p_memsz), options.stack) == 0) {
                size = options.stack;
            }
            process->musl_default = higher(MUSL_DEFAULT, lower(size, LARGEST_MUSL_DEFAULT));
        }
    }
}

/* The kernel leaves argc, argv, envp and the auxiliary vector on the stack. Returns their size in bytes. */
static size_t read_start_vectors(struct thread *thread, const uint64_t *words) {
    const uint64_t *word = words + 1 + words[0] + 1;
    while (*word++ != 0) {
    }
    address headers = 0;
    size_t count = 0;
    for (; word[0] != AT_NULL; word += 2) {
        headers = word[0] == AT_PHDR ? word[1] : headers;
        count = word[0] == AT_PHNUM ? word[1] : count;
    }
    set_musl_default(thread, headers, count);
    return (word + 2 - words) * WORD;
}

void bounds_of_program(struct thread *thread, registers *start) {
    struct mapping mapping;
    if (!tracee_mapping_at(thread->tid, start->rsp, &mapping)) {
        return;
    }
    uint64_t *words = allocate(mapping.end - start->rsp);
    if (tracee_read(thread->process, start->rsp, words, mapping.end - start->rsp)) {
        size_t size = read_start_vectors(thread, words);
        address strings = words[0] > 0 ? words[1] : mapping.end;
        thread->stack = (struct stack){
            .kind = MAIN_STACK,
            .top = start->rsp,
            .end = mapping.end,
            .overhead = round_up(mapping.end - strings + size, PAGE) + RANDOM_GAP,
            .has_guard = true,
            .has_default_size = true,
        };
        bounds_refresh(thread);
        size_t limit = stack_limit(thread->tid);
        thread->process->glibc_default = limit == RLIM_INFINITY ? UNLIMITED_GLIBC_DEFAULT : round_up(limit, PAGE);
        /* Else the size of the environment would decide how much a frame loses to alignment. */
        move_top(thread, start, round_down(start->rsp, ALIGNMENT), words, size);
        narrow(thread, start, words, size);
    }
    free(words);
}

/* glibc's descriptor lies at the end of the thread's block, and has: block, its size, the size of its guard. */
static bool is_glibc_stack(struct thread *thread, const uint64_t fields[3], const registers *start) {
    address block = fields[0], end = block + fields[1], guard = fields[2];
    if (block == 0 || guard % PAGE != 0 || guard >= fields[1] || block + guard >= start->rsp || end <= start->fs_base ||
        end - start->fs_base > 2 * PAGE) {
        return false;
    }
    thread->stack = (struct stack){.kind = GLIBC_THREAD, .limit = block + guard, .end = end, .has_guard = guard > 0};
    thread->stack.has_default_size = end - thread->stack.limit == thread->process->glibc_default;
    return true;
}

/* musl's has: the end of the stack, its size, the size of its guard. The size is rounded up within a page. */
static bool is_musl_stack(struct thread *thread, const uint64_t fields[3], const registers *start) {
    address end = fields[0], size = fields[1], guard = fields[2];
    if (end - start->rsp > KIB || size < 2 * KIB || size > end / 2 || guard % PAGE != 0) {
        return false;
    }
    thread->stack = (struct stack){.kind = MUSL_THREAD, .limit = end - size, .end = end, .has_guard = guard > 0};
    thread->stack.has_default_size = size - thread->process->musl_default <= PAGE;
    return true;
}

/*
 * The memory map cannot say where a stack ends that has no guard or came from malloc, but the C library knows. Its
 * fields move between versions, so they are recognised by their values.
 */
void bounds_of_thread(struct thread *thread, registers *start) {
    uint64_t descriptor[DESCRIPTOR_SIZE / WORD] = {0};
    tracee_read(thread->process, start->fs_base, descriptor, sizeof descriptor); /* musl's may end sooner. */
    for (size_t i = 0; i + 3 <= DESCRIPTOR_SIZE / WORD; i++) {
        if (is_glibc_stack(thread, descriptor + i, start) || is_musl_stack(thread, descriptor + i, start)) {
            thread->stack.top = start->rsp;
            thread->stack.overhead = thread->stack.end - start->rsp;
            char arguments[CLONE_ARGUMENTS];
            if (tracee_read(thread->process, start->rsp, arguments, sizeof arguments)) {
                narrow(thread, start, arguments, sizeof arguments);
            }
            return;
        }
    }
}

/* Tells an overflow from a wild pointer: the fault is below the stack, and the stack pointer is there too. */
bool bounds_exceeded(const struct stack *stack, const siginfo_t *fault, address stack_pointer) {
    if (fault->si_code <= 0 || stack_pointer > stack->top) {
        return false;
    }
    if (fault->si_code == SI_KERNEL) { /* There was no room for a signal's frame. */
        return stack_pointer + PAGE >= stack->limit && stack_pointer < stack->limit + LARGEST_SIGNAL_FRAME;
    }
    address touched = (address)fault->si_addr;
    return touched < stack->limit && touched + FARTHEST_PROBE >= stack_pointer &&
           stack->limit - touched < UNLIMITED_STACK;
}
