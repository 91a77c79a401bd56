package dev.stackmark.tcl.internal.regexp;

import dev.stackmark.tcl.internal.value.Texts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton for a part of the {@link Nfa}, built one transition at a time as subjects need them.
 *
 * <p>Anchors depend on the character after a position, so a match shows one step late: reading past a position leads
 * to a state that tells whether a match ended there.
 *
 * <p>A searching automaton keeps its Nfa states in cohorts, ordered by where their matches began. Once a cohort has
 * matched, the later ones are dropped and no more are started, so the last match seen is the end of the leftmost one.
 */
final class Dfa {
    // Modes: where matches may begin, and which of them are of interest.
    static final int ANCHORED = 0;
    static final int EVERYWHERE = 1;
    private static final int LEFTMOST_LONGEST = 2;
    private static final int LEFTMOST_SHORTEST = 3;

    private static final int END_OF_COHORT = -1;
    private static final int NO_CHARACTER = -1;

    private final Nfa nfa;
    private final int initial;
    private final int accepting;
    private final int direction;
    private final int mode;
    /** In a search, what every match begins with. */
    private final String prefix;

    private final Map<State, State> states = new HashMap<>();
    private final @Nullable State[] starts = new State[Anchor.SIDES];

    /** A set of Nfa states or, if it has a {@link #question}, a fork on the outcome of a look-ahead. */
    private static final class State {
        static final int MATCHED = 1;
        /** No match is under way, so the search can jump to the next place that has the prefix. */
        static final int IDLE = 2;

        static final int DEAD = 4;
        static final int QUESTION = 8;

        final int[] members;
        /** What was read last, as a side of {@link Anchor}. */
        final int side;
        /** Whether a match may still begin. */
        final boolean open;

        final int flags;
        int question;
        /** By colour; in a fork, by answer. */
        @Nullable
        State[] next = new State[2];

        State(int[] members, int side, boolean open, int flags) {
            this.members = members;
            this.side = side;
            this.open = open;
            this.flags = flags;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof State that
                    && side == that.side
                    && open == that.open
                    && flags == that.flags
                    && Arrays.equals(members, that.members);
        }

        @Override
        public int hashCode() {
            return (Arrays.hashCode(members) * Anchor.SIDES + side) * QUESTION + flags;
        }
    }

    Dfa(Nfa nfa, int initial, int accepting, int direction, int mode) {
        this(nfa, initial, accepting, direction, mode, "");
    }

    private Dfa(Nfa nfa, int initial, int accepting, int direction, int mode, String prefix) {
        this.nfa = nfa;
        this.initial = initial;
        this.accepting = accepting;
        this.direction = direction;
        this.mode = mode;
        this.prefix = prefix;
    }

    /** The automaton that finds where the first match of a whole pattern ends. */
    static Dfa searching(Nfa nfa, Node root, String prefix) {
        int mode = root.has(Node.SHORTER) ? LEFTMOST_SHORTEST : LEFTMOST_LONGEST;
        return new Dfa(nfa, root.entry, root.exit, Nfa.FORWARD, mode, prefix);
    }

    /** Reads from {@code from} towards {@code limit} and returns the last position at which a match ends, or -1. */
    int last(MatchSubject subject, int from, int limit, @Nullable Positions allowed) {
        return scan(subject, from, limit, -1, allowed, null);
    }

    /** Reads forwards and returns the first position from {@code least} on at which a match ends, or -1. */
    int first(MatchSubject subject, int from, int least, int limit, @Nullable Positions allowed) {
        return scan(subject, from, limit, least, allowed, null);
    }

    /** Reads backwards and returns every position that a match reaches. */
    Positions all(MatchSubject subject, int from, int limit) {
        Positions found = new Positions(limit, from);
        scan(subject, from, limit, -1, null, found);
        return found;
    }

    private int scan(
            MatchSubject subject,
            int from,
            int limit,
            int stopFrom,
            @Nullable Positions allowed,
            @Nullable Positions found) {

        Colours colours = nfa.colours;
        int step = direction == Nfa.FORWARD ? 1 : -1;
        int edge = direction == Nfa.FORWARD ? subject.length : subject.start;
        int edgeColour = direction == Nfa.FORWARD ? Anchor.EDGE : subject.startSide;
        State state = start(subject, from);
        int last = -1;
        int at = from;
        while (true) {
            int colour = at == edge ? edgeColour : colours.of(subject.charAt(at - direction));
            State next = colour < state.next.length ? state.next[colour] : null;
            if (next == null || next.flags == State.QUESTION) {
                next = advance(state, subject, at, at == edge ? NO_CHARACTER : subject.charAt(at - direction));
            }
            state = next;
            if (state.flags != 0) {
                if ((state.flags & State.MATCHED) != 0 && (allowed == null || allowed.contains(at))) {
                    last = at;
                    if (found != null) {
                        found.add(at);
                    } else if (stopFrom >= 0 && at >= stopFrom) {
                        return at;
                    }
                }
                if (state.flags >= State.IDLE) {
                    at = state.flags == State.IDLE ? Texts.indexOf(subject.text, prefix, at + 1) : -1;
                    if (at < 0) {
                        break;
                    }
                    state = start(subject, at);
                    continue;
                }
            }
            if (at == limit) {
                break;
            }
            at += step;
        }
        return stopFrom < 0 ? last : -1;
    }

    private State start(MatchSubject subject, int at) {
        int side = Anchor.OTHER;
        if (nfa.anchors) {
            side = direction == Nfa.FORWARD ? subject.sideBefore(at) : subject.sideAfter(at);
        }
        State start = starts[side];
        if (start == null) {
            start = intern(new State(new int[] {initial, END_OF_COHORT}, side, mode != ANCHORED, 0));
            starts[side] = start;
        }
        return start;
    }

    /** Takes a transition that is new or that depends on look-aheads. */
    private State advance(State state, MatchSubject subject, int at, int c) {
        int edgeColour = direction == Nfa.FORWARD ? Anchor.EDGE : subject.startSide;
        int colour = c == NO_CHARACTER ? edgeColour : nfa.colours.learn((char) c);
        if (colour >= state.next.length) {
            nfa.reserve(this, nfa.colours.count() - state.next.length);
            state.next = Arrays.copyOf(state.next, nfa.colours.count());
        }
        State next = state.next[colour];
        while (next != null && next.flags == State.QUESTION) {
            next = next.next[subject.satisfies(nfa, next.question, at) ? 1 : 0];
        }
        if (next != null) {
            return next;
        }
        Step step = new Step(state, subject, at, c, edgeColour);
        next = intern(step.take());
        link(state, colour, step.answers, next);
        return next;
    }

    /** Records a transition, behind a fork for each look-ahead that was consulted on the way. */
    private void link(State from, int colour, Ints answers, State to) {
        State holder = from;
        int slot = colour;
        for (int i = 0; i < answers.size; i += 2) {
            State fork = holder.next[slot];
            if (fork == null) {
                nfa.reserve(this, 16);
                fork = new State(from.members, 0, false, State.QUESTION);
                fork.question = answers.items[i];
                holder.next[slot] = fork;
            }
            holder = fork;
            slot = answers.items[i + 1];
        }
        holder.next[slot] = to;
    }

    private State intern(State state) {
        State known = states.get(state);
        if (known != null) {
            return known;
        }
        nfa.reserve(this, state.members.length + 32);
        states.put(state, state);
        return state;
    }

    boolean isClear() {
        return states.isEmpty();
    }

    void clear() {
        states.clear();
        Arrays.fill(starts, null);
    }

    /** One step of the Nfa from all the members of a state. */
    private final class Step {
        /** Pairs of a look-ahead that was consulted and its answer. */
        final Ints answers = new Ints();

        private final Ints reached = new Ints();
        private final Ints pending = new Ints();
        private final long walk = ++nfa.walks;
        private final State from;
        private final MatchSubject subject;
        private final int at;
        private final int c;
        private final int side;
        private final int context;

        Step(State from, MatchSubject subject, int at, int c, int edgeSide) {
            this.from = from;
            this.subject = subject;
            this.at = at;
            this.c = c;
            this.side = c == NO_CHARACTER ? edgeSide : Anchor.sideOf((char) c);
            this.context = direction == Nfa.FORWARD ? Anchor.between(from.side, side) : Anchor.between(side, from.side);
        }

        State take() {
            boolean leftmost = mode >= LEFTMOST_LONGEST;
            boolean matched = false;
            int cohortStart = 0;
            for (int member : from.members) {
                if (member != END_OF_COHORT) {
                    matched |= follow(member);
                } else if (leftmost && matched) {
                    if (mode == LEFTMOST_SHORTEST) {
                        reached.size = cohortStart;
                    }
                    break;
                } else if (leftmost) {
                    cohortStart = closeCohort(cohortStart);
                }
            }
            boolean open = from.open && !(leftmost && matched);
            boolean idle = open && reached.size == 0 && !prefix.isEmpty();
            if (open) {
                reached.push(initial);
            }
            closeCohort(cohortStart);
            int flags = (matched ? State.MATCHED : 0) | (idle ? State.IDLE : 0) | (reached.size == 0 ? State.DEAD : 0);
            return new State(reached.toArray(), nfa.anchors ? side : Anchor.OTHER, open, flags);
        }

        /** Ends the cohort that began at index {@code start}, if it has members; returns where the next begins. */
        private int closeCohort(int start) {
            if (reached.size > start) {
                Arrays.sort(reached.items, start, reached.size);
                reached.push(END_OF_COHORT);
            }
            return reached.size;
        }

        /** Follows every open edge from a state, and tells whether that leads to the accepting one. */
        private boolean follow(int member) {
            int[] edges = nfa.edges;
            boolean accepts = false;
            pending.push(member);
            while (pending.size > 0) {
                int state = pending.pop();
                if (nfa.reachedBy[state] == walk) {
                    continue;
                }
                nfa.reachedBy[state] = walk;
                accepts |= state == accepting;
                int edge = state == accepting ? Nfa.NONE : nfa.firstEdge(state, direction);
                for (; edge != Nfa.NONE; edge = edges[edge + Nfa.NEXT + direction]) {
                    int kind = edges[edge + Nfa.KIND];
                    int target = edges[edge + Nfa.TARGET + direction];
                    if (kind == Node.CHAR || kind == Node.SET) {
                        if (c != NO_CHARACTER && nfa.consumes(edge, (char) c)) {
                            reached.push(target);
                        }
                    } else if (kind == Nfa.EMPTY || holds(kind, edges[edge + Nfa.VALUE])) {
                        pending.push(target);
                    }
                }
            }
            return accepts;
        }

        private boolean holds(int kind, int value) {
            if (kind == Node.ANCHOR) {
                return (value & context) != 0;
            }
            boolean answer = subject.satisfies(nfa, value, at);
            answers.push(value);
            answers.push(answer ? 1 : 0);
            return answer;
        }
    }
}
