// Package batch turns many source files into as many pictures.
//
// A [Plan] finds the sources and gives each a [Job] with a safe place to write. [Run] does the jobs
// on all cores, and reports each failure without stopping.
package batch

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A Job makes Output from Source.
type Job struct {
	Source, Output string
	// Fault, if it is not nil, is why the job must not be done.
	Fault error
}

// A Plan says what to make from what.
type Plan struct {
	// Inputs are files, and folders to search through.
	Inputs []string
	// Wanted says whether a file that was found in a folder is a source.
	Wanted func(path string) bool
	// Folder receives the outputs, in the same sub-folders as their sources. If it is "", each
	// goes beside its source.
	Folder string
	// Extension, with its dot, takes the place of a source's.
	Extension string
}

// Jobs lists the jobs in the order of the inputs. A job has a fault if it would write over a
// source, or over the output of an earlier job.
func (p Plan) Jobs() []Job {
	var jobs []Job
	claimed := map[string]string{} // from output to source
	for _, job := range p.find() {
		key := identity(job.Output)
		first, taken := claimed[key]
		switch {
		case taken && identity(first) == identity(job.Source):
			continue
		case taken:
			job.Fault = fmt.Errorf("%s: not rendered, because %s is the picture of %s; render it by itself with -o",
				job.Source, job.Output, first)
		default:
			claimed[key] = job.Source
		}
		jobs = append(jobs, job)
	}
	sources := stat(p.Sources())
	for i, job := range jobs {
		if job.Fault == nil {
			jobs[i].Fault = sources.guard(job.Output)
		}
	}
	return jobs
}

// Sources lists the files that the inputs stand for.
func (p Plan) Sources() []string {
	var sources []string
	for _, job := range p.find() {
		sources = append(sources, job.Source)
	}
	return sources
}

func (p Plan) find() []Job {
	var jobs []Job
	for _, input := range p.Inputs {
		if IsFolder(input) {
			jobs = append(jobs, p.search(input)...)
		} else {
			jobs = append(jobs, p.job(input, filepath.Base(input)))
		}
	}
	return jobs
}

// search passes over hidden files and folders, and does not follow links to folders.
func (p Plan) search(folder string) (jobs []Job) {
	fs.WalkDir(os.DirFS(folder), ".", func(relative string, entry fs.DirEntry, err error) error {
		job := p.job(filepath.Join(folder, relative), relative)
		switch hidden := relative != "." && strings.HasPrefix(filepath.Base(relative), "."); {
		case err != nil:
			job.Fault = fmt.Errorf("cannot search %s: %w", folder, err)
			jobs = append(jobs, job)
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && p.Wanted(job.Source):
			jobs = append(jobs, job)
		}
		return nil
	})
	return jobs
}

func (p Plan) job(source, relative string) Job {
	output := source
	if p.Folder != "" {
		output = filepath.Join(p.Folder, relative)
	}
	return Job{Source: source, Output: strings.TrimSuffix(output, filepath.Ext(output)) + p.Extension}
}

// identity gives the same text for two spellings of a path.
func identity(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return strings.ToLower(path)
	}
	return path
}

// IsFolder reports whether path is a folder or a link to one.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// Guard gives an error if writing to output would replace one of sources, even through a link.
func Guard(output string, sources ...string) error { return stat(sources).guard(output) }

type files []os.FileInfo

func stat(paths []string) (found files) {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			found = append(found, info)
		}
	}
	return found
}

func (sources files) guard(output string) error {
	target, err := os.Stat(output)
	if err != nil {
		return nil
	}
	if i := slices.IndexFunc(sources, func(source os.FileInfo) bool { return os.SameFile(source, target) }); i >= 0 {
		return fmt.Errorf("will not write %s: that would overwrite the source file %s", output, sources[i].Name())
	}
	return nil
}
