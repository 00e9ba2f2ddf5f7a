package stromvkg.formats.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An element, by its local name.
 *
 * @param text its own text, stripped
 */
public record XmlElement(
        String name,
        String namespace,
        int line,
        Map<String, String> attributes,
        String text,
        List<XmlElement> children) {

    /** The elements at the end of this path of names, in the document's order. */
    public List<XmlElement> all(String... path) {
        Stream<XmlElement> found = Stream.of(this);
        for (String step : path) {
            found = found.flatMap(element -> element.children.stream()).filter(child -> child.name.equals(step));
        }
        return found.toList();
    }

    public Optional<XmlElement> first(String... path) {
        return all(path).stream().findFirst();
    }

    /** The text of the first element at this path, unless it is empty. */
    public Optional<String> textAt(String... path) {
        return first(path).map(XmlElement::text).filter(found -> !found.isEmpty());
    }
}
