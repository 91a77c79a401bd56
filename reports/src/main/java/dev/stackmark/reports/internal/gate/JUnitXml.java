package dev.stackmark.reports.internal.gate;

import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.render.Escapes;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Verdicts in the XML that CI systems read. It uses SAX, because StAX lets newlines in attributes turn into spaces. */
final class JUnitXml {

    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");

    private final TransformerHandler xml;

    private JUnitXml(Writer out) throws TransformerConfigurationException {
        xml = ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
        xml.getTransformer().setOutputProperty(OutputKeys.INDENT, "yes");
        xml.setResult(new StreamResult(out));
    }

    static void write(String suite, List<Verdict> verdicts, Optional<SizeVerdict> size, Writer out) throws IOException {
        try {
            new JUnitXml(out).suite(suite, verdicts, size);
        } catch (SAXException | TransformerConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void suite(String name, List<Verdict> verdicts, Optional<SizeVerdict> size) throws SAXException {
        long failures = verdicts.stream().filter(Verdict::failed).count()
                + size.stream().filter(SizeVerdict::failed).count();
        AttributesImpl attributes = attribute(new AttributesImpl(), "name", name);
        attribute(attributes, "tests", verdicts.size() + size.stream().count());
        attribute(attributes, "failures", failures);
        attribute(attributes, "errors", 0);
        attribute(
                attributes,
                "skipped",
                verdicts.stream().filter(JUnitXml::isSkipped).count());
        xml.startDocument();
        xml.startElement("", "", "testsuite", attributes);
        for (Verdict verdict : verdicts) {
            String outcome = verdict.failed() ? "failure" : isSkipped(verdict) ? "skipped" : "";
            testCase(verdict.after().file(), verdict.after().test(), outcome, message(verdict));
        }
        if (size.isPresent()) {
            testCase(
                    name,
                    "size",
                    size.get().failed() ? "failure" : "",
                    size.get().toString());
        }
        xml.endElement("", "", "testsuite");
        xml.endDocument();
    }

    private static boolean isSkipped(Verdict verdict) {
        return !verdict.failed() && !verdict.after().isOk();
    }

    private static String message(Verdict verdict) {
        TestUsage after = verdict.after();
        if (!after.isOk()) {
            return verdict.failed() ? verdict.problem() : after.status().label();
        }
        String before = verdict.before()
                .filter(TestUsage::isOk)
                .map(it -> ", was " + it.peakBytes())
                .orElse("");
        return verdict.problem() + ": needs " + after.peakBytes() + " bytes" + before;
    }

    /** {@code outcome} names the element that holds the message; a test that passes has none. */
    private void testCase(String group, String name, String outcome, String message) throws SAXException {
        xml.startElement(
                "", "", "testcase", attribute(attribute(new AttributesImpl(), "classname", group), "name", name));
        if (!outcome.isEmpty()) {
            xml.startElement("", "", outcome, attribute(new AttributesImpl(), "message", message));
            xml.endElement("", "", outcome);
        }
        xml.endElement("", "", "testcase");
    }

    private static AttributesImpl attribute(AttributesImpl attributes, String name, Object value) {
        String text = value.toString();
        attributes.addAttribute("", "", name, "CDATA", NOT_XML.matcher(text).find() ? Escapes.visible(text) : text);
        return attributes;
    }
}
