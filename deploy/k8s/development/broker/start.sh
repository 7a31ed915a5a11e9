#!/bin/sh
# In place of the image's own start-up, which writes to the root file system.
set -eu
export LOG_DIR=/tmp/logs KAFKA_HEAP_OPTS="-Xms256m -Xmx512m"
config=/etc/broker/server.properties
/opt/kafka/bin/kafka-storage.sh format --ignore-formatted --config $config \
    --cluster-id d2F0dGxlLWRldmVsb3BlZA
exec /opt/kafka/bin/kafka-server-start.sh $config
