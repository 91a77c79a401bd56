/*
 * Catches a thread just before it loses its stack: glibc discards the pages of a thread that ends, musl unmaps those
 * of a detached one, and exec replaces them all. Stopping at each system call always works, but is slow. So a process
 * that makes many gets breakpoints on the two places in its C library that matter.
 */
#include "tracer.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/syscall.h>

enum { MANY_CALLS = 32, MOV_EAX = 0xb8, MOV_EAX_SIZE = 5, INT3 = 0xcc };

/* A breakpoint replaces the "mov $NUMBER, %eax" before a "syscall", whose work is easily done for it. */
#define SYSTEM_CALL(number) MOV_EAX, number, 0, 0, 0, 0x0f, 0x05
static const unsigned char EXECVE[] = {SYSTEM_CALL(SYS_execve)};
static const unsigned char GLIBC_MADVISE[] = {SYSTEM_CALL(SYS_madvise), 0x48, 0x3d, 0x01, 0xf0};
static const unsigned char MUSL_UNMAPSELF[] = {SYSTEM_CALL(SYS_munmap), 0x48, 0x31, 0xff, MOV_EAX, SYS_exit};

static bool put(const struct process *process, address place, unsigned char instruction) {
    return place != 0 && tracee_write(process, place, &instruction, 1);
}

/* Returns where the breakpoint is, or 0. */
static address break_at(struct process *process, const struct mapping *code, const void *pattern, size_t size) {
    char *bytes = allocate(code->end - code->start);
    tracee_read(process, code->start, bytes, code->end - code->start);
    const char *found = memmem(bytes, code->end - code->start, pattern, size);
    address place = found == NULL ? 0 : code->start + (found - bytes);
    free(bytes);
    return put(process, place, INT3) ? place : 0;
}

/* The code that makes a system call is taken for the C library, unless it is glibc's loader. */
static void set_breakpoints(struct thread *thread, address caller) {
    struct process *process = thread->process;
    struct mapping code;
    if (!tracee_mapping_at(thread->tid, caller, &code) || strstr(code.path, "/ld-linux") ||
        strstr(code.path, "/ld-2")) {
        return;
    }
    if (process->exec_breakpoint == 0) {
        process->exec_breakpoint = break_at(process, &code, EXECVE, sizeof EXECVE);
        process->is_searched = true;
    }
    /* A thread ends with its signals blocked, and a breakpoint then would cost the program its handler of SIGTRAP. */
    if (thread->stack.kind != MAIN_STACK && !tracee_handles(thread->tid, SIGTRAP)) {
        process->discard_breakpoint = thread->stack.kind == GLIBC_THREAD
                                          ? break_at(process, &code, GLIBC_MADVISE, sizeof GLIBC_MADVISE)
                                          : break_at(process, &code, MUSL_UNMAPSELF, sizeof MUSL_UNMAPSELF);
    }
}

static enum discard effect_of(long call, const struct stack *stack, const registers *now) {
    bool covers_stack = now->rdi < stack->top && now->rdi + now->rsi > stack->limit;
    if (call == SYS_munmap && covers_stack && stack->kind != MAIN_STACK) {
        return UNMAPS_STACK;
    }
    bool discards = call == SYS_execve || call == SYS_execveat || (call == SYS_madvise && covers_stack);
    return discards ? DISCARDS_PAGES : KEEPS_STACK;
}

bool discards_need_system_calls(const struct thread *thread) {
    switch (thread->stack.kind) {
    case UNMEASURED:
        return false;
    case MAIN_STACK:
        return !thread->process->is_searched;
    default:
        return thread->process->discard_breakpoint == 0;
    }
}

enum discard discards_at_system_call(struct thread *thread, const registers *now) {
    bool is_entering = (long)now->rax == -ENOSYS;
    if (is_entering && discards_need_system_calls(thread)) {
        unsigned calls = ++thread->process->system_calls[thread->stack.kind == MAIN_STACK];
        if (calls >= MANY_CALLS && is_power_of_two(calls)) {
            set_breakpoints(thread, now->rip);
        }
    }
    return is_entering ? effect_of(now->orig_rax, &thread->stack, now) : KEEPS_STACK;
}

bool discards_is_breakpoint(const struct thread *thread, const siginfo_t *signal, const registers *now) {
    address place = now->rip - 1;
    return signal->si_signo == SIGTRAP && signal->si_code == SI_KERNEL &&
           (place == thread->process->exec_breakpoint || place == thread->process->discard_breakpoint);
}

enum discard discards_pass_breakpoint(const struct thread *thread, registers *now) {
    uint32_t call = 0;
    tracee_read(thread->process, now->rip, &call, sizeof call);
    now->rax = call;
    now->rip += MOV_EAX_SIZE - 1;
    ptrace(PTRACE_SETREGS, thread->tid, 0, now);
    return effect_of(call, &thread->stack, now);
}

/* Takes the breakpoints out of a process that is being let go, and makes sure of them in any other. */
void discards_update(const struct process *process) {
    put(process, process->exec_breakpoint, process->is_released ? MOV_EAX : INT3);
    put(process, process->discard_breakpoint, process->is_released ? MOV_EAX : INT3);
}
