/*
 * High-water marks. A stack's pages appear, full of zeros, when they are first touched: the page map gives the lowest
 * page, and its lowest word that is not zero gives the mark. Paint covers what that would get wrong: the leavings of
 * an earlier thread, and a lowest word that was written with a zero.
 */
#include "tracer.h"

#include <stdlib.h>
#include <unistd.h>

enum { PAGE_WORDS = PAGE / WORD, HUGE_PAGE = 2 * 1024 * 1024 };

static const uint64_t PAINT = 0xA55AC33C5AA53CC3;
static const uint64_t PRESENT_OR_SWAPPED = UINT64_C(3) << 62;

/* The kernel's entry for each page of a stack. */
struct pages {
    address first, end;
    uint64_t *entries;
};

static bool is_touched(const struct pages *pages, address page) {
    return pages->entries[(page - pages->first) / PAGE] & PRESENT_OR_SWAPPED;
}

static struct pages pages_of(const struct thread *thread) {
    const struct stack *stack = &thread->stack;
    struct pages pages = {.first = round_down(stack->limit, PAGE), .end = round_up(stack->top, PAGE)};
    struct mapping grown;
    if (stack->kind == MAIN_STACK && tracee_mapping_at(thread->tid, stack->top, &grown)) {
        pages.first = grown.start;
    }
    pages.first = lower(pages.first, pages.end);
    size_t size = (pages.end - pages.first) / PAGE * WORD;
    pages.entries = allocate(size);
    if (pread(thread->process->pagemap, pages.entries, size, pages.first / PAGE * WORD) != (ssize_t)size) {
        pages.end = pages.first;
    }
    return pages;
}

/* Paints the part of a page that lies in the stack and below an address. */
static void paint(const struct thread *thread, address page, address below) {
    static uint64_t painted[PAGE_WORDS];
    for (size_t i = 0; i < PAGE_WORDS && painted[i] != PAINT; i++) {
        painted[i] = PAINT;
    }
    address from = higher(page, round_up(thread->stack.limit, WORD)), to = lower(page + PAGE, below);
    if (from < to) {
        tracee_write(thread->process, from, painted, to - from);
    }
}

/* For a thread that has not yet run. */
void marks_prepare(const struct thread *thread) {
    const struct stack *stack = &thread->stack;
    if (stack->kind == UNMEASURED) {
        return;
    }
    struct pages pages = pages_of(thread);
    for (address page = pages.first; page < pages.end; page += PAGE) {
        if (is_touched(&pages, page)) {
            paint(thread, page, stack->top);
        }
    }
    free(pages.entries);
    if (options.expected >= 0) {
        address expected = round_down(stack->top - options.expected, PAGE);
        for (address page = expected - PAGE; page <= expected + PAGE; page += PAGE) {
            paint(thread, page, stack->top);
        }
    }
}

/* The first word of at most a page that differs from a value, or else the end. */
static address first_other(const struct thread *thread, address from, address to, uint64_t value) {
    uint64_t words[PAGE_WORDS];
    if (from >= to || !tracee_read(thread->process, from, words, to - from)) {
        return to;
    }
    for (const uint64_t *word = words; from < to && *word == value; word++) {
        from += WORD;
    }
    return from;
}

/* Paints what is left of the page that a thread has just grown into. */
void marks_paint_ahead(struct thread *thread, address stack_pointer) {
    address unused_below = round_down(stack_pointer, WORD) - RED_ZONE, page = round_down(stack_pointer, PAGE);
    if (page < unused_below && first_other(thread, page, unused_below, 0) == unused_below) {
        paint(thread, page, unused_below);
        thread->stack.painted_to = unused_below;
    }
}

/* The lowest word of a touched page that the thread has used, or else the page's end. */
static address mark_in(const struct thread *thread, address page, bool may_be_unused) {
    const struct stack *stack = &thread->stack;
    address from = higher(page, round_up(stack->limit, WORD)), end = page + PAGE;
    address used = first_other(thread, from, end, PAINT);
    if (used > from) {
        return used == stack->painted_to ? first_other(thread, used, used + RED_ZONE, 0) : used;
    }
    used = first_other(thread, from, end, 0);
    return used < end || may_be_unused ? used : end - WORD;
}

void marks_read(struct thread *thread) {
    struct stack *stack = &thread->stack;
    struct pages pages = pages_of(thread);
    address mark = 0;
    size_t resident = 0;
    bool is_in_huge_page = false; /* All of whose parts appear at once. */
    for (address page = pages.first; page < pages.end; page += PAGE) {
        is_in_huge_page = is_touched(&pages, page) && (is_in_huge_page || page % HUGE_PAGE == 0);
        if (is_touched(&pages, page)) {
            resident += PAGE;
            if (mark == 0) {
                address used = mark_in(thread, page, is_in_huge_page);
                mark = used < page + PAGE ? used : 0;
            }
        }
    }
    free(pages.entries);
    if (resident > 0) {
        mark = stack->has_overflowed ? stack->limit : mark == 0 ? stack->top : mark;
        stack->mark = lower(mark, stack->mark == 0 ? stack->top : stack->mark);
        stack->resident = higher(stack->resident, resident);
    }
}
