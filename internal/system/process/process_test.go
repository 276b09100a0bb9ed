package process

import (
	"context"
	"errors"
	"io"
	"runtime"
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

func awaitPercent(t *testing.T, least, most uint64) {
	t.Helper()
	for deadline := time.Now().Add(30 * time.Second); ; runtime.GC() {
		percent := measure("/gc/gogc:percent")
		if least <= percent && percent <= most {
			return
		}
		if time.Now().After(deadline) {
			t.Fatalf("the percentage is %d, want %d to %d", percent, least, most)
		}
	}
}

func TestTuneCollector(t *testing.T) {
	const maxMemory = 160 << 20 // too little for huge pages, whose claim would move the goal
	t.Setenv("GOGC", "50")
	t.Setenv("GOMEMLIMIT", "3GiB")
	TuneCollector(maxMemory)
	if measure("/gc/gogc:percent") == floorPercent || measure("/gc/gomemlimit:bytes") == maxMemory {
		t.Error("the user's settings were overridden")
	}

	t.Setenv("GOGC", "")
	t.Setenv("GOMEMLIMIT", "")
	TuneCollector(maxMemory)
	if limit, goal := measure("/gc/gomemlimit:bytes"), measure("/gc/heap/goal:bytes"); limit != maxMemory || goal != heapFloor {
		t.Errorf("the limit is %d and the goal %d", limit, goal)
	}
	large := make([]byte, roomyGrowth/4)
	awaitPercent(t, 350, 400)
	runtime.KeepAlive(large)
	awaitPercent(t, floorPercent, floorPercent)
}

func TestGrowthBetweenCollections(t *testing.T) {
	for live, want := range map[uint64]uint64{4: 28, 8: 28, 20: 84, 64: 256, 512: 512} {
		if got := live * growthPercent(live<<20) / 100; got != want {
			t.Errorf("a heap of %d MiB may grow by %d MiB, want %d", live, got, want)
		}
	}
}
