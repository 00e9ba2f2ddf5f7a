package stromvkg.formats.bank;

import java.io.ByteArrayOutputStream;
import java.text.Normalizer;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import stromvkg.rules.common.Money;

/** Writes an ISO 20022 message. A path such as {@code Id/IBAN} stands for nested elements. */
final class IsoWriter {
    private static final Map<String, String> SPELLINGS =
            Map.of("ä", "ae", "ö", "oe", "ü", "ue", "Ä", "Ae", "Ö", "Oe", "Ü", "Ue", "ß", "ss", "&", "+");

    private final XMLStreamWriter xml;

    private IsoWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] message(String type, Consumer<IsoWriter> body) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(bytes, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("Document");
            xml.writeDefaultNamespace("urn:iso:std:iso:20022:tech:xsd:" + type);
            body.accept(new IsoWriter(xml));
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    /** The text in the characters that every SEPA bank takes, cut to a length. */
    static String sepa(String text, int maxLength) {
        String spelt = Normalizer.normalize(text, Normalizer.Form.NFC);
        for (Map.Entry<String, String> spelling : SPELLINGS.entrySet()) {
            spelt = spelt.replace(spelling.getKey(), spelling.getValue());
        }
        String plain = Normalizer.normalize(spelt, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\s+", " ")
                .replaceAll("[^A-Za-z0-9/?:().,'+ -]", ".")
                .strip();
        return plain.isEmpty() ? "." : plain.substring(0, Math.min(maxLength, plain.length()));
    }

    void group(String path, Runnable content) {
        write(path, content::run);
    }

    void text(String path, Object value) {
        write(path, () -> xml.writeCharacters(value.toString()));
    }

    void euros(String path, Money amount) {
        write(path, () -> {
            xml.writeAttribute("Ccy", "EUR");
            xml.writeCharacters(amount.toString());
        });
    }

    private void write(String path, Content content) {
        String[] names = path.split("/", -1);
        try {
            for (String name : names) {
                xml.writeStartElement(name);
            }
            content.write();
            for (int open = names.length; open > 0; open--) {
                xml.writeEndElement();
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private interface Content {
        void write() throws XMLStreamException;
    }
}
