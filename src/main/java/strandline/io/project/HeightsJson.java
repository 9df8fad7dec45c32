package strandline.io.project;

import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import strandline.common.Limits;
import strandline.document.elevation.HeightField;
import strandline.geometry.Lattice;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;

/**
 * A height field as its lattice and a base64 string. Each level is predicted as left + above - above-left; the errors
 * are zigzag varints, deflated.
 */
final class HeightsJson {
    private HeightsJson() {}

    private record Stored(Lattice lattice, double step, String levels) {}

    static SimpleModule module() {
        SimpleModule module = new SimpleModule("heights");
        module.addDeserializer(
                HeightField.class, new StdDelegatingDeserializer<>(new StdConverter<Stored, HeightField>() {
                    @Override
                    public HeightField convert(Stored stored) {
                        return unpack(stored);
                    }
                }));
        module.addSerializer(HeightField.class, new StdDelegatingSerializer(new StdConverter<HeightField, Stored>() {
            @Override
            public Stored convert(HeightField field) {
                return pack(field);
            }
        }));
        return module;
    }

    private static int predicted(int[] levels, int i, int columns) {
        boolean first = i % columns == 0;
        return (first ? 0 : levels[i - 1])
                + (i < columns ? 0 : levels[i - columns] - (first ? 0 : levels[i - columns - 1]));
    }

    private static Stored pack(HeightField field) {
        Lattice lattice = field.lattice();
        int[] levels = new int[lattice.size()];
        byte[] bytes = new byte[5 * lattice.columns()];
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            for (int row = 0, i = 0; row < lattice.rows(); row++) {
                int used = 0;
                for (int column = 0; column < lattice.columns(); column++, i++) {
                    levels[i] = field.level(column, row);
                    int error = levels[i] - predicted(levels, i, lattice.columns());
                    int rest = (error << 1) ^ (error >> 31);
                    for (; rest >>> 7 != 0; rest >>>= 7) bytes[used++] = (byte) (rest | 128);
                    bytes[used++] = (byte) rest;
                }
                out.write(bytes, 0, used);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Stored(lattice, field.step(), Base64.getEncoder().encodeToString(packed.toByteArray()));
    }

    private static HeightField unpack(Stored stored) {
        Lattice lattice = stored.lattice();
        Limits.check("the heights' cell", lattice.cell(), 0.05, 50);
        Limits.check("the heights' corner", Math.hypot(lattice.left(), lattice.top()), 0, Line.LIMIT / 10);
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(stored.levels())))) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(5 * lattice.size() + 1));
            if (bytes.remaining() < lattice.size()) throw new EOFException();
            int[] levels = new int[lattice.size()];
            for (int i = 0; i < levels.length; i++) {
                int zigzag = 0;
                for (int shift = 0, part = -1; part < 0; shift += 7) {
                    part = bytes.get();
                    zigzag |= (part & 127) << shift;
                }
                levels[i] = ((zigzag >>> 1) ^ -(zigzag & 1)) + predicted(levels, i, lattice.columns());
            }
            if (bytes.hasRemaining()) throw new EOFException();
            return HeightField.of(Grid.of(lattice, (i, x, y) -> levels[i] * stored.step()), stored.step());
        } catch (IOException | BufferUnderflowException | IllegalArgumentException e) {
            throw new IllegalArgumentException("the packed heights are damaged", e);
        }
    }
}
