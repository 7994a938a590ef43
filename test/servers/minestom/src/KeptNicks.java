import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** With {@code -Dnick.folder=…}, each nick is a file there, and so outlasts a restart. */
final class KeptNicks {
    private static final String FOLDER = System.getProperty("nick.folder");

    static String load(String realName) {
        try {
            return FOLDER == null ? null : Files.readString(Path.of(FOLDER, realName));
        } catch (IOException absent) {
            return null;
        }
    }

    static void save(NickPlayer player) {
        if (FOLDER == null) return;
        Path file = Path.of(FOLDER, player.realName);
        try {
            if (player.nick == null) Files.deleteIfExists(file);
            else Files.writeString(file, player.nick);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
