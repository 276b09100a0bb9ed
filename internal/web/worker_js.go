package web

import (
	"context"
	"encoding/json"
	"sync/atomic"
	"syscall/js"
)

// ServeWorker is the tab of the page that started this Web Worker. It never returns.
func ServeWorker(config Config) {
	config.fillDefaults()
	config.fixedLimits = true
	serveTab(context.Background(), &config, new(atomic.Int32), port{js.Global().Get("port")})
}

// A port is the transport between a Web Worker and its page: the object of that name in site/worker.js.
type port struct{ object js.Value }

func (p port) receive(context.Context) (r request, err error) {
	arrived := make(chan string, 1)
	deliver := js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		arrived <- arguments[0].String()
		return nil
	})
	defer deliver.Release()
	p.object.Call("receive", deliver)
	err = json.Unmarshal([]byte(<-arrived), &r)
	return r, err
}

func (p port) send(_ context.Context, m message) {
	if text, err := json.Marshal(m); err == nil {
		p.object.Call("send", string(text))
	}
}
