package stromvkg.formats.xml;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Refusal;

/** Reads XML. A document type, and so any entity, is refused before it is looked at; so is deep nesting. */
public final class SafeXml {
    public static final int MAX_NESTING = 64;
    public static final int MAX_ELEMENTS = 2_000_000;

    private static final Pattern FIRST_TAG = Pattern.compile("<(?:(!DOCTYPE)|[^!?])");

    private SafeXml() {}

    /** The whole document as a tree. */
    public static XmlElement read(InputFile file) {
        return read(file.name(), Text.of(file));
    }

    public static XmlElement read(String name, Text text) {
        String content = text.content();
        // The JDK's parser writes to standard error when a document type is cut off.
        Matcher firstTag = FIRST_TAG.matcher(content);
        if (firstTag.find() && firstTag.group(1) != null) {
            throw documentType(name);
        }
        int blank = content.length() - content.stripLeading().length();
        int linesBefore =
                (int) content.chars().limit(blank).filter(c -> c == '\n').count();
        try {
            XMLStreamReader reader = stream(name, new StringReader(content.substring(blank)));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                // Comments and instructions may precede the root.
            }
            XmlElement root = element(name, reader, linesBefore, new AtomicInteger());
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException e) {
            throw malformed(name, e);
        }
    }

    /** A pull parser with the same guards, for a document too large for a tree. Advance it with {@code next()}. */
    public static XMLStreamReader stream(String name, Reader in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return new StreamReaderDelegate(factory.createXMLStreamReader(in)) {
            private int depth;

            @Override
            public int next() throws XMLStreamException {
                int event;
                try {
                    event = super.next();
                } catch (java.util.MissingResourceException e) {
                    // The JDK lacks the message for some faults inside a document type.
                    event = DTD;
                }
                if (event == DTD) {
                    throw documentType(name);
                }
                depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
                if (depth > MAX_NESTING) {
                    throw Faults.refusal(
                            "too-deep",
                            name,
                            "The XML is nested more than " + MAX_NESTING + " deep.",
                            "Use the file as its publisher sends it.");
                }
                return event;
            }
        };
    }

    public static Refusal malformed(String name, XMLStreamException fault) {
        String message = String.valueOf(fault.getMessage());
        String cause = message.substring(message.indexOf("Message: ") < 0 ? 0 : message.indexOf("Message: ") + 9);
        String place = fault.getLocation() == null
                ? name
                : name + ", line " + fault.getLocation().getLineNumber() + ", column "
                        + fault.getLocation().getColumnNumber();
        return Faults.refusal(
                "malformed-xml",
                place,
                "The XML is broken or cut off: " + Faults.quote(cause) + ".",
                "Download it again.");
    }

    private static Refusal documentType(String name) {
        return Faults.refusal(
                "xml-entities",
                name,
                "The XML has a document type (DOCTYPE), which could declare entities.",
                "Use the file as its publisher sends it, without one.");
    }

    private static XmlElement element(String file, XMLStreamReader reader, int linesBefore, AtomicInteger count)
            throws XMLStreamException {
        if (count.incrementAndGet() > MAX_ELEMENTS) {
            throw Faults.tooLarge(file, "The XML has more than " + MAX_ELEMENTS + " elements.");
        }
        String name = reader.getLocalName();
        String namespace = Objects.requireNonNullElse(reader.getNamespaceURI(), "");
        int line = linesBefore + reader.getLocation().getLineNumber();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<XmlElement> children = new ArrayList<>();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(file, reader, linesBefore, count));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        return new XmlElement(
                name, namespace, line, Map.copyOf(attributes), Text.clean(text.toString()), List.copyOf(children));
    }
}
