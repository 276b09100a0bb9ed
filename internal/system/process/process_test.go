package process

import (
	"context"
	"errors"
	"io"
	"runtime"
	"runtime/metrics"
	"testing"
	"time"

	"example.com/workbench/observe"
)

func TestInputKeepsWhatArrivesLate(t *testing.T) {
	reader, writer := io.Pipe()
	input := NewInput(t.Context(), reader)
	meter := observe.NewMeter(observe.Limits{Timeout: time.Millisecond}, nil)
	input.Follow(meter)
	end := meter.Begin(t.Context())
	_, err := input.Read(make([]byte, 1))
	if limit, ok := errors.AsType[*observe.LimitError](err); !ok || limit.Resource != observe.Time {
		t.Errorf("the wait ended with %v", err)
	}
	end()
	io.WriteString(writer, "late")
	writer.Close()
	if text, err := io.ReadAll(input); string(text) != "late" || err != nil {
		t.Errorf("then read %q, %v", text, err)
	}
}

func TestInputEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	reader, writer := io.Pipe()
	defer writer.Close()
	if _, err := NewInput(ctx, reader).Read(make([]byte, 1)); err != observe.ErrInterrupted {
		t.Errorf("the wait ended with %v", err)
	}
}

func collectorSetting(name string) uint64 {
	sample := []metrics.Sample{{Name: name}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

func awaitPercent(t *testing.T, want uint64) {
	t.Helper()
	for deadline := time.Now().Add(30 * time.Second); collectorSetting("/gc/gogc:percent") != want; {
		if time.Now().After(deadline) {
			t.Fatalf("the percentage is %d, want %d", collectorSetting("/gc/gogc:percent"), want)
		}
		runtime.GC()
	}
}

func TestTuneCollector(t *testing.T) {
	t.Setenv("GOGC", "50")
	t.Setenv("GOMEMLIMIT", "3GiB")
	TuneCollector(1 << 30)
	if collectorSetting("/gc/gogc:percent") == floorPercent || collectorSetting("/gc/gomemlimit:bytes") == 1<<30 {
		t.Error("the user's settings were overridden")
	}

	t.Setenv("GOGC", "")
	t.Setenv("GOMEMLIMIT", "")
	TuneCollector(1 << 30)
	if limit, goal := collectorSetting("/gc/gomemlimit:bytes"), collectorSetting("/gc/heap/goal:bytes"); limit != 1<<30 || goal != heapFloor {
		t.Errorf("the limit is %d and the goal %d", limit, goal)
	}
	large := make([]byte, 2*heapFloor)
	awaitPercent(t, roomyPercent)
	runtime.KeepAlive(large)
	awaitPercent(t, floorPercent)
}
