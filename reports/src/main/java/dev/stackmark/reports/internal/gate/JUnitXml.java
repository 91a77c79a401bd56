package dev.stackmark.reports.internal.gate;

import dev.stackmark.reports.internal.render.Escapes;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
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

    /** One that is unmeasured and has not failed counts as skipped. One that passes shows no message. */
    record Case(String group, String name, boolean failed, boolean unmeasured, String message) {}

    private JUnitXml(Writer out) throws TransformerConfigurationException {
        xml = ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
        xml.getTransformer().setOutputProperty(OutputKeys.INDENT, "yes");
        xml.setResult(new StreamResult(out));
    }

    static void write(String suite, List<Case> cases, Writer out) throws IOException {
        try {
            new JUnitXml(out).suite(suite, cases);
        } catch (SAXException | TransformerConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void suite(String name, List<Case> cases) throws SAXException {
        AttributesImpl attributes = attribute(new AttributesImpl(), "name", name);
        attribute(attributes, "tests", cases.size());
        attribute(attributes, "failures", cases.stream().filter(Case::failed).count());
        attribute(attributes, "errors", 0);
        attribute(
                attributes,
                "skipped",
                cases.stream().filter(it -> it.unmeasured && !it.failed).count());
        xml.startDocument();
        xml.startElement("", "", "testsuite", attributes);
        for (Case it : cases) {
            testCase(it);
        }
        xml.endElement("", "", "testsuite");
        xml.endDocument();
    }

    private void testCase(Case it) throws SAXException {
        xml.startElement(
                "", "", "testcase", attribute(attribute(new AttributesImpl(), "classname", it.group), "name", it.name));
        if (it.failed || it.unmeasured) {
            String outcome = it.failed ? "failure" : "skipped";
            xml.startElement("", "", outcome, attribute(new AttributesImpl(), "message", it.message));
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
