package skyroute.server;

import io.grpc.KnownLength;
import io.grpc.MethodDescriptor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A received message with its size on the wire, which protobuf would be slow to work out again. */
record Sized<T>(T message, int bytes) {
  static <T> MethodDescriptor.Marshaller<Sized<T>> marshaller(
      MethodDescriptor.Marshaller<T> plain) {
    return new MethodDescriptor.Marshaller<>() {
      @Override
      public InputStream stream(Sized<T> sized) {
        return plain.stream(sized.message());
      }

      @Override
      public Sized<T> parse(InputStream stream) {
        try {
          // A compressed message does not know its length, so it is read out first.
          InputStream whole =
              stream instanceof KnownLength
                  ? stream
                  : new ByteArrayInputStream(stream.readAllBytes());
          int bytes = whole.available();
          return new Sized<>(plain.parse(whole), bytes);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }
}
