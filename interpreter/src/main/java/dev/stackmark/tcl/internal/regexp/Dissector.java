package dev.stackmark.tcl.internal.regexp;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Divides a match among the groups, from the outside in and from left to right, giving each part the longest or
 * shortest text that leaves a match for the rest. The automata say where a cut is possible, so only a back reference
 * can force one to be taken back. Unfinished work is a linked stack of frames.
 */
final class Dissector {
    /** The most nodes, summed over every part that has to be run by itself, that one match may cost. */
    private static final int MAX_EFFORT = 10_000_000;

    private static final int NONE = -1;

    private final Nfa nfa;
    private final MatchSubject subject;
    private final int[] spans;
    private final boolean ignoreCase;
    private @Nullable Frame top;
    /** The outcome of the part that was dissected last. */
    private boolean succeeded;

    private int effort;

    Dissector(Nfa nfa, MatchSubject subject, int[] spans, boolean ignoreCase) {
        this.nfa = nfa;
        this.subject = subject;
        this.spans = spans;
        this.ignoreCase = ignoreCase;
    }

    /** Fills in the spans, given that the automaton of {@code root} matches from {@code begin} to {@code end}. */
    boolean dissect(Node root, int begin, int end) {
        enter(root, begin, end);
        while (top != null) {
            top.resume();
        }
        return succeeded;
    }

    /** Settles a part at once, or pushes a frame that will. */
    private void enter(Node part, int begin, int end) {
        Node node = part;
        while (isWrapper(node)) {
            node = node.parts[0];
        }
        boolean repeat = node.kind == Node.REPEAT;
        succeeded = true;
        if (node.kind == Node.BACKREF) {
            succeeded = repeatsGroup(node.value, 1, 1, begin, end);
        } else if (repeat && node.parts[0].kind == Node.BACKREF) {
            succeeded = repeatsGroup(node.parts[0].value, node.min, node.max, begin, end);
        } else if (!node.has(Node.BACKREFS) && node.firstGroup >= spans.length / 2) {
            return;
        } else if (node.kind == Node.GROUP) {
            top = new Group(node, begin, end);
        } else if (node.kind == Node.CHOICE) {
            top = new Choice(node, begin, end);
        } else if (!repeat || (node.min > 0 && !node.has(Node.BACKREFS))) {
            top = new Pair(node, begin, end);
        } else if (begin < end || node.min > 0) {
            top = new Rounds(node, begin, end);
        }
    }

    private static boolean isWrapper(Node node) {
        return node.kind == Node.SEQUENCE ? node.parts.length == 1 : node.min == 1 && node.max == 1;
    }

    private boolean repeatsGroup(int group, int min, int max, int begin, int end) {
        int start = spans[2 * group];
        int length = spans[2 * group + 1] - start;
        if (start < 0 || length == 0) {
            return start >= 0 && begin == end;
        }
        String text = subject.text.toString();
        int rounds = (end - begin) / length;
        boolean same = rounds * length == end - begin && rounds >= min && rounds <= max;
        for (int at = begin; same && at < end; at += length) {
            same = text.regionMatches(ignoreCase, at, text, start, length);
        }
        return same;
    }

    private void forgetGroups(Node node) {
        for (int group = node.firstGroup; group <= node.lastGroup && group < spans.length / 2; group++) {
            spans[2 * group] = NONE;
            spans[2 * group + 1] = NONE;
        }
    }

    /**
     * The best end, from {@code least} to {@code most}, of a match that begins at {@code from}, among those that come
     * after the end that was {@code tried} last; or NONE.
     */
    private int nextCut(
            Dfa dfa, boolean shorter, int from, int least, int most, int tried, @Nullable Positions allowed) {
        if (shorter) {
            return most < least ? NONE : dfa.first(subject, from, Math.max(least, tried + 1), most, allowed);
        }
        int limit = tried == NONE ? most : tried - 1;
        int cut = limit < least ? NONE : dfa.last(subject, from, limit, allowed);
        return cut < least ? NONE : cut;
    }

    /** A node whose stretch of the subject is being divided. */
    private abstract class Frame {
        final Node node;
        final int begin;
        final int end;
        private final @Nullable Frame outer = top;

        Frame(Node node, int begin, int end) {
            this.node = node;
            this.begin = begin;
            this.end = end;
        }

        /** Called at first, and again whenever a part that it entered is settled. */
        abstract void resume();

        final void finish(boolean success) {
            if (!success) {
                forgetGroups(node);
            }
            succeeded = success;
            top = outer;
        }

        /** Deep nests of variable parts take time that is quadratic in the pattern, which must not run for hours. */
        final void charge() {
            effort += node.has(Node.BACKREFS) ? 0 : node.size;
            if (effort > MAX_EFFORT) {
                throw Problem.ETOOBIG.inMatch();
            }
        }
    }

    private final class Group extends Frame {
        private boolean entered;

        Group(Node node, int begin, int end) {
            super(node, begin, end);
        }

        @Override
        void resume() {
            if (!entered) {
                entered = true;
                enter(node.parts[0], begin, end);
                return;
            }
            spans[2 * node.value] = begin;
            spans[2 * node.value + 1] = end;
            finish(succeeded);
        }
    }

    /** Takes the first branch that matches. */
    private final class Choice extends Frame {
        private int tried;

        Choice(Node node, int begin, int end) {
            super(node, begin, end);
            charge();
        }

        @Override
        void resume() {
            if (tried > 0 && succeeded) {
                finish(true);
                return;
            }
            while (tried < node.parts.length) {
                Node branch = node.parts[tried++];
                if (nfa.forward(branch).first(subject, begin, end, end, null) == end) {
                    enter(branch, begin, end);
                    return;
                }
            }
            finish(false);
        }
    }

    /** Cuts in two: a first piece and the rest, or the earlier rounds of a repetition and its last one. */
    private final class Pair extends Frame {
        private final Node right = node.parts[node.parts.length - 1];
        private @Nullable Positions rightBeginnings;
        private int cut = NONE;
        private boolean inRight;

        Pair(Node node, int begin, int end) {
            super(node, begin, end);
        }

        @Override
        void resume() {
            if (cut != NONE && succeeded) {
                if (inRight) {
                    finish(true);
                } else {
                    inRight = true;
                    enter(right, cut, end);
                }
                return;
            }
            if (cut != NONE) {
                forgetGroups(node);
            }
            inRight = false;
            cut = next();
            succeeded = true;
            if (cut == NONE) {
                finish(false);
            } else if (node.kind == Node.SEQUENCE) {
                enter(node.parts[0], begin, cut);
            }
        }

        private int next() {
            Node left = node.parts[0];
            if (right.width != Node.VARIABLE) {
                return cut == NONE ? end - right.width : NONE;
            }
            if (left.width != Node.VARIABLE) {
                return cut == NONE ? begin + left.width : NONE;
            }
            if (rightBeginnings == null) {
                charge();
                rightBeginnings = nfa.backward(right).all(subject, end, begin);
            }
            if (node.kind == Node.REPEAT) {
                return nextCut(nfa.laterRounds(node), node.has(Node.SHORTER), begin, begin, end, cut, rightBeginnings);
            }
            // To Tcl, {1,1} and {1,1}? set the preference of what encloses the atom, but not of the atom.
            boolean shorter = (left.kind == Node.REPEAT && isWrapper(left) ? left.parts[0] : left).has(Node.SHORTER);
            return nextCut(nfa.forward(left), shorter, begin, begin, end, cut, rightBeginnings);
        }
    }

    /** Cuts a repetition into rounds, of which the last one captures. */
    private final class Rounds extends Frame {
        private final Node body = node.parts[0];
        /** Where the repetition begins and where each of its rounds so far ends. */
        private final Ints cuts = new Ints();
        /** The pairs of a round and its beginning that lead nowhere. */
        private final Set<Long> deadEnds = new HashSet<>();

        private @Nullable Positions roundBeginnings;

        Rounds(Node node, int begin, int end) {
            super(node, begin, end);
        }

        @Override
        void resume() {
            if (cuts.size == 0) {
                start();
            } else if (!succeeded) {
                continueFrom(cuts.pop());
            } else if (cuts.items[cuts.size - 1] == end && cuts.size > node.min) {
                finish(true);
            } else {
                continueFrom(NONE);
            }
        }

        private void start() {
            cuts.push(begin);
            if (!node.has(Node.BACKREFS) && (node.max == 1 || body.width != Node.VARIABLE)) {
                cuts.push(end);
                enter(body, node.max == 1 ? begin : end - body.width, end);
                return;
            }
            charge();
            if (node.min == 0) {
                roundBeginnings = nfa.backward(node).all(subject, end, begin);
            }
            continueFrom(NONE);
        }

        /** Searches depth first, until a round needs dissecting. */
        private void continueFrom(int rejected) {
            int tried = rejected;
            while (true) {
                int from = cuts.items[cuts.size - 1];
                int cut = !deadEnds.isEmpty() && deadEnds.contains(place(from)) ? NONE : next(from, tried);
                if (cut != NONE) {
                    cuts.push(cut);
                    tried = NONE;
                    if (cut == end || node.has(Node.BACKREFS)) {
                        forgetGroups(body);
                        enter(body, from, cut);
                        return;
                    }
                } else if (cuts.size == 1) {
                    finish(false);
                    return;
                } else {
                    deadEnds.add(place(from));
                    tried = cuts.pop();
                }
            }
        }

        private long place(int from) {
            long round = node.max == Node.UNBOUNDED ? Math.min(cuts.size, node.min) : cuts.size;
            return round << Integer.SIZE | from;
        }

        /** A round may be empty only if the minimum cannot be reached otherwise. */
        private int next(int from, int tried) {
            int missing = node.min - cuts.size;
            int least = cuts.size == node.max ? end : missing >= end - from ? from : from + 1;
            int most = missing > 0 && begin < end ? end - 1 : end;
            return nextCut(nfa.forward(body), body.has(Node.SHORTER), from, least, most, tried, roundBeginnings);
        }
    }
}
