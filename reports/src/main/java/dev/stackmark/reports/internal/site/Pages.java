package dev.stackmark.reports.internal.site;

import dev.stackmark.drivers.Progress;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.reports.internal.document.Block;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Heading;
import dev.stackmark.reports.internal.document.Link;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.frames.FrameProfile;
import dev.stackmark.reports.internal.render.HtmlRenderer;
import dev.stackmark.reports.internal.size.SizeStudy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The whole site. A workspace gets every page, and one that has no data says how to get some. */
public final class Pages {

    private final Study study;
    private final List<Page> pages;

    public Pages(Workspace workspace, Optional<Path> baseline) {
        study = Study.read(workspace, baseline);
        pages = List.of(Page.values());
    }

    /** Results outside a workspace get only the pages that they have data for. */
    public Pages(List<Path> results, Optional<Path> baseline) {
        study = Study.read(results, baseline);
        pages = Stream.of(Page.values()).filter(this::hasData).toList();
    }

    private boolean hasData(Page page) {
        return switch (page) {
            case OVERVIEW, DEEPEST, TESTS, UNMEASURED -> true;
            case CHANGES -> study.movements().coversAny();
            case FRAMES ->
                study.subjects().stream().anyMatch(it -> it.data().frameLog().isPresent());
            case SIZE -> !study.builds().isEmpty();
            case SPEED -> false;
        };
    }

    public Document overview() {
        return new Overview(study).document();
    }

    /** Returns the first page. */
    public Path write(Path directory, Progress progress) {
        List<Link> menu = pages.stream().map(Page::link).toList();
        // All is read before anything is written, so that a bad record leaves the old site whole.
        Map<Page, Document> documents = new EnumMap<>(Page.class);
        for (Page page : pages) {
            documents.put(page, document(page, progress));
        }
        documents.forEach((page, document) -> AtomicFile.write(
                directory.resolve(page.file()), out -> HtmlRenderer.write(document, menu, page.file(), out)));
        return directory.resolve(Page.OVERVIEW.file());
    }

    private Document document(Page page, Progress progress) {
        return switch (page) {
            case OVERVIEW -> overview();
            case DEEPEST -> DeepestTests.page(study.sweeps());
            case CHANGES -> study.movements().page();
            case TESTS -> TestLists.allTests(study.sweeps());
            case UNMEASURED -> TestLists.unmeasured(study.sweeps());
            case FRAMES -> frames(progress);
            case SIZE ->
                study.builds().isEmpty()
                        ? placeholder("Static size", "stackmark compile")
                        : SizeStudy.of(study.builds(), List.of()).document();
            case SPEED ->
                study.speeds().isEmpty()
                        ? placeholder("Speed", "stackmark bench")
                        : study.speeds().page();
        };
    }

    private Document frames(Progress progress) {
        List<Block> blocks = new ArrayList<>();
        for (Contender subject : study.subjects()) {
            subject.data().frameLog().ifPresent(log -> {
                blocks.add(new Heading(subject.name()));
                blocks.addAll(FrameProfile.read(log, name -> false, progress).blocks("_" + subject.name()));
            });
        }
        return blocks.isEmpty()
                ? placeholder("Stack frames", "stackmark record VARIANT SCRIPT -o work/data/VARIANT/frames.log")
                : new Document("Stack frames", blocks);
    }

    private static Document placeholder(String title, String command) {
        return new Document(title, List.of(Note.of("Nothing has been measured for this page. Run: " + command)));
    }
}
