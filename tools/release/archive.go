package main

import (
	"archive/tar"
	"archive/zip"
	"cmp"
	"compress/gzip"
	"io"
	"io/fs"
	"time"
)

// A member is a file in an archive.
type member struct {
	path     string
	mode     fs.FileMode
	contents []byte
}

// stamp dates every member, so that one commit always gives the same archives.
func stamp() time.Time { return time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC) }

func writeTarGz(output io.Writer, folder string, members []member) error {
	compressed := gzip.NewWriter(output)
	archive := tar.NewWriter(compressed)
	for _, m := range members {
		header := &tar.Header{Name: folder + "/" + m.path, Mode: int64(m.mode), Size: int64(len(m.contents)), ModTime: stamp()}
		if err := archive.WriteHeader(header); err != nil {
			return err
		}
		if _, err := archive.Write(m.contents); err != nil {
			return err
		}
	}
	return cmp.Or(archive.Close(), compressed.Close())
}

func writeZip(output io.Writer, folder string, members []member) error {
	archive := zip.NewWriter(output)
	for _, m := range members {
		header := &zip.FileHeader{Name: folder + "/" + m.path, Method: zip.Deflate, Modified: stamp()}
		header.SetMode(m.mode)
		file, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := file.Write(m.contents); err != nil {
			return err
		}
	}
	return archive.Close()
}
