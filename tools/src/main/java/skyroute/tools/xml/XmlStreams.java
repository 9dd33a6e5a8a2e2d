package skyroute.tools.xml;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static skyroute.engine.SkyrouteException.quote;

import java.io.IOException;
import java.io.Reader;
import java.util.MissingResourceException;
import java.util.function.BiFunction;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import skyroute.engine.SkyrouteException;

/** Streams XML. No DTD is read, so no entity is expanded and no other file is opened. */
public final class XmlStreams {
  private static final int MAX_DEPTH = 64;

  /** Reads a document from its start. */
  public interface Reading {
    void read(XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  private XmlStreams() {}

  /** The last argument makes the refusal of a malformed document, from a place and a cause. */
  public static void read(
      Reader text, Reading reading, BiFunction<@Nullable Location, String, SkyrouteException> error)
      throws IOException {
    try {
      reading.read(factory().createXMLStreamReader(text));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw error.apply(e.getLocation(), "this is not well-formed XML: " + quote(reason));
    } catch (MissingResourceException e) {
      // The JDK's parser has no message for a bad character in a DTD.
      throw error.apply(null, "this is not well-formed XML");
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
    // These count every &amp; in the file, and with no DTD there is nothing else to count.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    return factory;
  }

  /** Moves to the next start tag, unless an end tag or the end of the file comes first. */
  public static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext() && xml.next() != END_ELEMENT) {
      if (xml.getEventType() == START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  public static void skip(XMLStreamReader xml) throws XMLStreamException {
    while (nextChild(xml)) {
      skip(xml);
    }
  }
}
